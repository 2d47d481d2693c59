/** The list of targets. */
@NullMarked
package org.pursuit.workbench.targets;

import org.jspecify.annotations.NullMarked;
