/** CVAT's XML, read and written. */
@NullMarked
package org.pursuit.files.cvat;

import org.jspecify.annotations.NullMarked;
