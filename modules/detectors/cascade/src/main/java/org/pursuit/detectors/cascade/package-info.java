/** OpenCV's cascades, alone and as a check on isc. */
@NullMarked
package org.pursuit.detectors.cascade;

import org.jspecify.annotations.NullMarked;
