/** Priors: where the target may be next. */
@NullMarked
package org.pursuit.priors;

import org.jspecify.annotations.NullMarked;
