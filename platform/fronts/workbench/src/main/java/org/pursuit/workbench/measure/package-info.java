/** Distances, speeds, crossings and zones. */
@NullMarked
package org.pursuit.workbench.measure;

import org.jspecify.annotations.NullMarked;
