/** The Script window. */
@NullMarked
package org.pursuit.workbench.script;

import org.jspecify.annotations.NullMarked;
