/** Solves a whole clip for a tracker that finds its own targets: it joins broken tracks, fills their gaps, drops false ones, and obeys keys. */
@NullMarked
package org.pursuit.experiments.crowds;

import org.jspecify.annotations.NullMarked;
