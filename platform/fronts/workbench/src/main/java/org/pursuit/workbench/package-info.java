/** The windows. */
@NullMarked
package org.pursuit.workbench;

import org.jspecify.annotations.NullMarked;
