/** The TraX protocol. */
@NullMarked
package org.pursuit.cli.trax;

import org.jspecify.annotations.NullMarked;
