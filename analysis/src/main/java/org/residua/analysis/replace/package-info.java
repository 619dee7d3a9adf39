/** The Replacement Optimizer: whether to replace units by age, and when. */
@NullMarked
package org.residua.analysis.replace;

import org.jspecify.annotations.NullMarked;
