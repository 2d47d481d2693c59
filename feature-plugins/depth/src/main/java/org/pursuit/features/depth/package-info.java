/** OAPFT's feature D. */
@NullMarked
package org.pursuit.features.depth;

import org.jspecify.annotations.NullMarked;
