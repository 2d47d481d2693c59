/** What is worth checking, as a list and as crops. */
@NullMarked
package org.pursuit.workbench.review;

import org.jspecify.annotations.NullMarked;
