/** The Timeline window. */
@NullMarked
package org.pursuit.workbench.timeline;

import org.jspecify.annotations.NullMarked;
