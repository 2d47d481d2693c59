/** Masks for any tracker's boxes, and keys from clicks and from images of masks. */
@NullMarked
package org.pursuit.experiments.masks;

import org.jspecify.annotations.NullMarked;
