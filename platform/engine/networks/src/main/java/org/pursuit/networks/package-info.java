/** Neural networks, on ONNX Runtime or, for TFLite, on OpenCV. */
@NullMarked
package org.pursuit.networks;

import org.jspecify.annotations.NullMarked;
