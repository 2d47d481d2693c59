/** OAPFT's feature S. */
@NullMarked
package org.pursuit.features.shape;

import org.jspecify.annotations.NullMarked;
