/** The prior that searches for a lost target. */
@NullMarked
package org.pursuit.priors.redetection;

import org.jspecify.annotations.NullMarked;
