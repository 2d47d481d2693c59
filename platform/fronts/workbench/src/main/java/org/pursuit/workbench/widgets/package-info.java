/** Components, icons and colours that all windows use. */
@NullMarked
package org.pursuit.workbench.widgets;

import org.jspecify.annotations.NullMarked;
