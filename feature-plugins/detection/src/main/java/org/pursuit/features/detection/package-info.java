/** Nearness to a detector's find. */
@NullMarked
package org.pursuit.features.detection;

import org.jspecify.annotations.NullMarked;
