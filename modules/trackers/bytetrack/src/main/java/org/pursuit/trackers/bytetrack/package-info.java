/** ByteTrack, the usual baseline for several targets. */
@NullMarked
package org.pursuit.trackers.bytetrack;

import org.jspecify.annotations.NullMarked;
