/** The Survival Estimator node. */
@NullMarked
package org.residua.knime.survival;

import org.jspecify.annotations.NullMarked;
