/** Line editing, pasted boxes and progress on a terminal. */
@NullMarked
package org.pursuit.cli.terminal;

import org.jspecify.annotations.NullMarked;
