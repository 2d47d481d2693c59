/** Experiments as Slurm job arrays. */
@NullMarked
package org.pursuit.experiments.slurm;

import org.jspecify.annotations.NullMarked;
