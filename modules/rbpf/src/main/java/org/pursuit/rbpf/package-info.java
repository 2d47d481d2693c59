/** Rao-Blackwellized particle filtering with Gaussian mixture models. */
@NullMarked
package org.pursuit.rbpf;

import org.jspecify.annotations.NullMarked;
