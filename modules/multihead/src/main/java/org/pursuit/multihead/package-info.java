/** Automatic detection and tracking of several heads. */
@NullMarked
package org.pursuit.multihead;

import org.jspecify.annotations.NullMarked;
