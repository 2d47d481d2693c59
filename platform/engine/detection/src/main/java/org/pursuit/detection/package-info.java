/** What detectors share: size ranges, the merging of windows, training and model files. */
@NullMarked
package org.pursuit.detection;

import org.jspecify.annotations.NullMarked;
