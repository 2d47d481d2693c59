/** Others' result files, in and out. */
@NullMarked
package org.pursuit.experiments.exchange;

import org.jspecify.annotations.NullMarked;
