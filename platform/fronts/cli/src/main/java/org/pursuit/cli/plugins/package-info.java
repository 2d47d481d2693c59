/** Starting, installing and loading plugins. */
@NullMarked
package org.pursuit.cli.plugins;

import org.jspecify.annotations.NullMarked;
