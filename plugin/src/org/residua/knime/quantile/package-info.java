/** The Kernel Quantile Estimator node. */
@NullMarked
package org.residua.knime.quantile;

import org.jspecify.annotations.NullMarked;
