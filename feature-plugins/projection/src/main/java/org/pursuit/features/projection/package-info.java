/** OAPFT's feature B. */
@NullMarked
package org.pursuit.features.projection;

import org.jspecify.annotations.NullMarked;
