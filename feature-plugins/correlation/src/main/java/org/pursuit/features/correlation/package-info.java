/** A discriminative correlation filter. */
@NullMarked
package org.pursuit.features.correlation;

import org.jspecify.annotations.NullMarked;
