/** An example of Pursuit as a library. */
@NullMarked
package org.pursuit.embedding;

import org.jspecify.annotations.NullMarked;
