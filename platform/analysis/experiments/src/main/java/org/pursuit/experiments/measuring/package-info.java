/** Turns tracks into positions, speeds, crossings and times in zones. */
@NullMarked
package org.pursuit.experiments.measuring;

import org.jspecify.annotations.NullMarked;
