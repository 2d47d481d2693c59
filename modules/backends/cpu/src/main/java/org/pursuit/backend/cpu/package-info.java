/** The likelihood primitives on the processor. */
@NullMarked
package org.pursuit.backend.cpu;

import org.jspecify.annotations.NullMarked;
