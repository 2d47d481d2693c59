/** Groovy scripts. Their vocabulary is in docs/scripting.md, and is kept in later releases; these classes' names are not. */
@NullMarked
package org.pursuit.scripting;

import org.jspecify.annotations.NullMarked;
