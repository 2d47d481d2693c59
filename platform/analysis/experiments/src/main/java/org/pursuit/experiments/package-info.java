/** Runs trackers, locally or on Slurm, into a result folder. All three fronts call this code. */
@NullMarked
package org.pursuit.experiments;

import org.jspecify.annotations.NullMarked;
