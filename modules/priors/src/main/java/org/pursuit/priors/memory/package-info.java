/** The prior that returns to past states. */
@NullMarked
package org.pursuit.priors.memory;

import org.jspecify.annotations.NullMarked;
