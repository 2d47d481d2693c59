/** OAPFT's feature T. */
@NullMarked
package org.pursuit.features.texture;

import org.jspecify.annotations.NullMarked;
