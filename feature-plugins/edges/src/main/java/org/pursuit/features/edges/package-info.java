/** OAPFT's feature E. */
@NullMarked
package org.pursuit.features.edges;

import org.jspecify.annotations.NullMarked;
