/** The Layers window. */
@NullMarked
package org.pursuit.workbench.layers;

import org.jspecify.annotations.NullMarked;
