/** What the workbench has open, with no window: sequences, runs, labels and their files. */
@NullMarked
package org.pursuit.workspace;

import org.jspecify.annotations.NullMarked;
