/** The occlusion-aware RGB-D particle filter. */
@NullMarked
package org.pursuit.trackers.oapft;

import org.jspecify.annotations.NullMarked;
