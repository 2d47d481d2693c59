/** Automatic detection and tracking of several heads. */
@NullMarked
package org.pursuit.trackers.multihead;

import org.jspecify.annotations.NullMarked;
