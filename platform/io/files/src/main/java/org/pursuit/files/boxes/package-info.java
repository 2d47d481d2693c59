/** Files of boxes: tracks and annotations. */
@NullMarked
package org.pursuit.files.boxes;

import org.jspecify.annotations.NullMarked;
