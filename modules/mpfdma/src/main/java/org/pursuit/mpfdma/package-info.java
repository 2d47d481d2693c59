/** Face pose tracking with memory and detection. */
@NullMarked
package org.pursuit.mpfdma;

import org.jspecify.annotations.NullMarked;
