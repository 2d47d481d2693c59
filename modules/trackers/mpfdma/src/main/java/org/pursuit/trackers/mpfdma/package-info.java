/** Face pose tracking with memory and detection. */
@NullMarked
package org.pursuit.trackers.mpfdma;

import org.jspecify.annotations.NullMarked;
