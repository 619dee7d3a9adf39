/** The Survival Estimator: options, tables, warnings and plot. */
@NullMarked
package org.residua.analysis.survival;

import org.jspecify.annotations.NullMarked;
