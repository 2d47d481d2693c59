/** The Welcome window. */
@NullMarked
package org.pursuit.workbench.welcome;

import org.jspecify.annotations.NullMarked;
