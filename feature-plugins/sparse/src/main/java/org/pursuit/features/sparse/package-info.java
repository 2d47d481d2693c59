/** A sparse template on a 3-D face. */
@NullMarked
package org.pursuit.features.sparse;

import org.jspecify.annotations.NullMarked;
