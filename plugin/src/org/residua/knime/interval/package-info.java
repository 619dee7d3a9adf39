/** The Interval Survival Estimator node. */
@NullMarked
package org.residua.knime.interval;

import org.jspecify.annotations.NullMarked;
