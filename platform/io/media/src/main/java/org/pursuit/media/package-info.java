/** Reads and writes images and video. */
@NullMarked
package org.pursuit.media;

import org.jspecify.annotations.NullMarked;
