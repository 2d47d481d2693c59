/** Trackers that are other programs. */
@NullMarked
package org.pursuit.trackers.external;

import org.jspecify.annotations.NullMarked;
