/** Whether one tracker is really ahead of another. */
@NullMarked
package org.pursuit.experiments.statistics;

import org.jspecify.annotations.NullMarked;
