/** The Sequences window. */
@NullMarked
package org.pursuit.workbench.sequences;

import org.jspecify.annotations.NullMarked;
