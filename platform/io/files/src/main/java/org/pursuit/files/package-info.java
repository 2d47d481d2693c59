/** Reading and writing users' files. */
@NullMarked
package org.pursuit.files;

import org.jspecify.annotations.NullMarked;
