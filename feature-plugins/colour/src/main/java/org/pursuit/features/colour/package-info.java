/** OAPFT's feature C. */
@NullMarked
package org.pursuit.features.colour;

import org.jspecify.annotations.NullMarked;
