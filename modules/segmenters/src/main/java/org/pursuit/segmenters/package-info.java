/** The segmenters, and the terms from which two of them work out the odds of each pixel. */
@NullMarked
package org.pursuit.segmenters;

import org.jspecify.annotations.NullMarked;
