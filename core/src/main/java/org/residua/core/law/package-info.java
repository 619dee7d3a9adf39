/** The parametric laws of lifetimes, for every method that assumes or fits one. */
@NullMarked
package org.residua.core.law;

import org.jspecify.annotations.NullMarked;
