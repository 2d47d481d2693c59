/** Trackers that are built on published networks. */
@NullMarked
package org.pursuit.trackers.neural;

import org.jspecify.annotations.NullMarked;
