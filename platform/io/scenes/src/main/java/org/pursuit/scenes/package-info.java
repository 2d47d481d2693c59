/** Rendered scenes with exact truth, and stress transforms for real footage. */
@NullMarked
package org.pursuit.scenes;

import org.jspecify.annotations.NullMarked;
