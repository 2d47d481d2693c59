/** Changes that make a sequence harder. */
@NullMarked
package org.pursuit.scenes.stress;

import org.jspecify.annotations.NullMarked;
