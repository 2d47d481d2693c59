/** JMH benchmarks. */
@NullMarked
package org.pursuit.benchmarks;

import org.jspecify.annotations.NullMarked;
