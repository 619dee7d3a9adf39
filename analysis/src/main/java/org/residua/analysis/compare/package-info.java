/** The Survival Comparison analysis. */
@NullMarked
package org.residua.analysis.compare;

import org.jspecify.annotations.NullMarked;
