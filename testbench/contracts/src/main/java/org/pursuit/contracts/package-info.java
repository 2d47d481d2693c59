/** The tests that every plugin of a kind must pass. Extend a suite, and give it the plugin. */
@NullMarked
package org.pursuit.contracts;

import org.jspecify.annotations.NullMarked;
