/** The commands, with their menus and keys. */
@NullMarked
package org.pursuit.workbench.actions;

import org.jspecify.annotations.NullMarked;
