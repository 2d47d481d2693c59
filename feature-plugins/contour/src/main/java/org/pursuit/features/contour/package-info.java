/** Edges along the normals of an outline. */
@NullMarked
package org.pursuit.features.contour;

import org.jspecify.annotations.NullMarked;
