/** The Interval Survival Estimator: its tables, messages and plot. */
@NullMarked
package org.residua.analysis.interval;

import org.jspecify.annotations.NullMarked;
