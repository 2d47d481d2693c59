/** The occlusion-aware RGB-D particle filter, and the default tracker that is built on it. */
@NullMarked
package org.pursuit.oapft;

import org.jspecify.annotations.NullMarked;
