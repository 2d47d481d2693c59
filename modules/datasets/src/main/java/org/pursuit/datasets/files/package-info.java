/** Reads and writes annotations and results. */
@NullMarked
package org.pursuit.datasets.files;

import org.jspecify.annotations.NullMarked;
