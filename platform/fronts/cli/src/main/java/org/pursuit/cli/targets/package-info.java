/** The options that say which targets a run has, and where their track goes. */
@NullMarked
package org.pursuit.cli.targets;

import org.jspecify.annotations.NullMarked;
