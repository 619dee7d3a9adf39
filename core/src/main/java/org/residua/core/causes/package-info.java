/** Competing risks: the share of units that fails from each of several causes. */
@NullMarked
package org.residua.core.causes;

import org.jspecify.annotations.NullMarked;
