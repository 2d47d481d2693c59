/** Pursuit's value types and extension points. Everything public here is kept in later releases. */
@NullMarked
package org.pursuit.api;

import org.jspecify.annotations.NullMarked;
