/** Finds footage and its annotation on disk. */
@NullMarked
package org.pursuit.datasets;

import org.jspecify.annotations.NullMarked;
