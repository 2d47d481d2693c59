/** Follows all that a detector finds. Its finds are the candidates, a fitted weighing judges each pair of a track and a find, and one assignment decides. */
@NullMarked
package org.pursuit.filter.crowds;

import org.jspecify.annotations.NullMarked;
