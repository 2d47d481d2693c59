/** The toolkits' overlaps in whole pixels. */
@NullMarked
package org.pursuit.evaluation.overlaps;

import org.jspecify.annotations.NullMarked;
