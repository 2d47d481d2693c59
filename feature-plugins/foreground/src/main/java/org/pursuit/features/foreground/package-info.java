/** Colours that tell the target from its surroundings. */
@NullMarked
package org.pursuit.features.foreground;

import org.jspecify.annotations.NullMarked;
