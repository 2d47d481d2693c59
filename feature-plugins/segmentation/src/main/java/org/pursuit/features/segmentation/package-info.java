/** The target's outline, from a segmentation by colour. */
@NullMarked
package org.pursuit.features.segmentation;

import org.jspecify.annotations.NullMarked;
