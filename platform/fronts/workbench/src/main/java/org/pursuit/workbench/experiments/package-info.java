/** The Experiments window. */
@NullMarked
package org.pursuit.workbench.experiments;

import org.jspecify.annotations.NullMarked;
