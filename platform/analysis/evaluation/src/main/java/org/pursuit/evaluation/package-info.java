/** The public benchmarks' scoring rules. */
@NullMarked
package org.pursuit.evaluation;

import org.jspecify.annotations.NullMarked;
