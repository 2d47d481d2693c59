/** The tracker that runs when none is named. */
@NullMarked
package org.pursuit.trackers.defaulttracker;

import org.jspecify.annotations.NullMarked;
