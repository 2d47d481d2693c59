/** The pursuit command. */
@NullMarked
package org.pursuit.cli;

import org.jspecify.annotations.NullMarked;
