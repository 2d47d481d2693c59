/** The likelihood primitives as OpenCL kernels. */
@NullMarked
package org.pursuit.backend.opencl;

import org.jspecify.annotations.NullMarked;
