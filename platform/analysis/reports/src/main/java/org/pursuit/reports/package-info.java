/** HTML reports, tables, plots and annotated video. */
@NullMarked
package org.pursuit.reports;

import org.jspecify.annotations.NullMarked;
