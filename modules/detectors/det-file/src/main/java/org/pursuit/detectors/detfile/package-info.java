/** Detections read from a file. */
@NullMarked
package org.pursuit.detectors.detfile;

import org.jspecify.annotations.NullMarked;
