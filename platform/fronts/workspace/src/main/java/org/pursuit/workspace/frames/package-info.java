/** What the viewer needs of frames. */
@NullMarked
package org.pursuit.workspace.frames;

import org.jspecify.annotations.NullMarked;
