/** Detectors, and their training. */
@NullMarked
package org.pursuit.detectors;

import org.jspecify.annotations.NullMarked;
