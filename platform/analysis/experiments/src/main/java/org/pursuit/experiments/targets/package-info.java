/** Several targets, from any frame, with corrections. */
@NullMarked
package org.pursuit.experiments.targets;

import org.jspecify.annotations.NullMarked;
