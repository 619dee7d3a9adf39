/** Lifetimes and the risk table from which every method starts. */
@NullMarked
package org.residua.core;

import org.jspecify.annotations.NullMarked;
