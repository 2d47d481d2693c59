/** The trackers that the papers compare with, and peers from OpenCV. */
@NullMarked
package org.pursuit.trackers.baselines;

import org.jspecify.annotations.NullMarked;
