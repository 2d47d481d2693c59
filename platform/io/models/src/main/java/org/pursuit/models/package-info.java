/** The store of models, which are downloaded only when the user asks. */
@NullMarked
package org.pursuit.models;

import org.jspecify.annotations.NullMarked;
