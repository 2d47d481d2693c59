/** The one particle filter, and the recipes that arrange its parts. */
@NullMarked
package org.pursuit.filter;

import org.jspecify.annotations.NullMarked;
