/** NanoTrack's network as a feature. */
@NullMarked
package org.pursuit.features.siamese;

import org.jspecify.annotations.NullMarked;
