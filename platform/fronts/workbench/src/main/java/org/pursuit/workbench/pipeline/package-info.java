/** The Pipeline window. */
@NullMarked
package org.pursuit.workbench.pipeline;

import org.jspecify.annotations.NullMarked;
