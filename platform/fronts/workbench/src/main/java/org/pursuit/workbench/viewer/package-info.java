/** The Viewer window. */
@NullMarked
package org.pursuit.workbench.viewer;

import org.jspecify.annotations.NullMarked;
