/** The Kernel Quantile Estimator's options, table and plot. */
@NullMarked
package org.residua.analysis.quantile;

import org.jspecify.annotations.NullMarked;
