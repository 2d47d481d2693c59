/** The Runs window. */
@NullMarked
package org.pursuit.workbench.runs;

import org.jspecify.annotations.NullMarked;
