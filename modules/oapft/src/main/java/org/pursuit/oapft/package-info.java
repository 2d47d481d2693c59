/** The occlusion-aware RGB-D particle filter. */
@NullMarked
package org.pursuit.oapft;

import org.jspecify.annotations.NullMarked;
