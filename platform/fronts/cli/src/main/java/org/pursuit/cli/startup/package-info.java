/** What makes commands start sooner. */
@NullMarked
package org.pursuit.cli.startup;

import org.jspecify.annotations.NullMarked;
