/** A plain grey template. */
@NullMarked
package org.pursuit.features.template;

import org.jspecify.annotations.NullMarked;
