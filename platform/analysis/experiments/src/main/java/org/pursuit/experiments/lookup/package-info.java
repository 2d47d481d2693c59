/** Turns the names that users type into trackers, clips and backends. */
@NullMarked
package org.pursuit.experiments.lookup;

import org.jspecify.annotations.NullMarked;
