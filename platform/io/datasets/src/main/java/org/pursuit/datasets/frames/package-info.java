/** Which files are a folder's frames, and whether they have changed. */
@NullMarked
package org.pursuit.datasets.frames;

import org.jspecify.annotations.NullMarked;
