/** OAPFT's feature G. */
@NullMarked
package org.pursuit.features.hog;

import org.jspecify.annotations.NullMarked;
