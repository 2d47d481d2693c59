/** Detectors that run networks. */
@NullMarked
package org.pursuit.detectors.neural;

import org.jspecify.annotations.NullMarked;
