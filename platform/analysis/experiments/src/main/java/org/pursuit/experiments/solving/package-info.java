/** Finds the best path through a whole clip's candidates, with keys as constraints. It sees no pixels. */
@NullMarked
package org.pursuit.experiments.solving;

import org.jspecify.annotations.NullMarked;
