/** Rao-Blackwellized particle filtering with Gaussian mixture models. */
@NullMarked
package org.pursuit.trackers.rbpf;

import org.jspecify.annotations.NullMarked;
