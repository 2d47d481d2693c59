/** The skin-and-hair head detector. */
@NullMarked
package org.pursuit.detectors.skinhair;

import org.jspecify.annotations.NullMarked;
