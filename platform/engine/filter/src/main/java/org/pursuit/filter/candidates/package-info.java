/** The trackers that decide by a weighing: what asks the parts for candidates and evidence. */
@NullMarked
package org.pursuit.filter.candidates;

import org.jspecify.annotations.NullMarked;
