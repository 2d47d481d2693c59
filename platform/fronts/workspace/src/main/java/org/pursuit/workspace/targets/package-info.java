/** The user's targets and their keys, as values. */
@NullMarked
package org.pursuit.workspace.targets;

import org.jspecify.annotations.NullMarked;
