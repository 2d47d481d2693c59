/** Records what a tracker's parts propose, replays it, and fits the weighing. */
@NullMarked
package org.pursuit.experiments.fitting;

import org.jspecify.annotations.NullMarked;
