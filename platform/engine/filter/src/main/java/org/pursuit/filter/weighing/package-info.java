/** The fitted model that weighs candidates, and the hypotheses that it carries from frame to frame. It sees no pixels, so a run can be replayed. */
@NullMarked
package org.pursuit.filter.weighing;

import org.jspecify.annotations.NullMarked;
