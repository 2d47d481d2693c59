/** Optimal one-to-one matching. */
@NullMarked
package org.pursuit.assignment;

import org.jspecify.annotations.NullMarked;
