/** The increment-sign detector, and its training. */
@NullMarked
package org.pursuit.detectors.isc;

import org.jspecify.annotations.NullMarked;
