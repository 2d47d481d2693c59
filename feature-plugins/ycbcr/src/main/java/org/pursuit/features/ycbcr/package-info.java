/** An adaptive YCbCr histogram of an ellipse. */
@NullMarked
package org.pursuit.features.ycbcr;

import org.jspecify.annotations.NullMarked;
