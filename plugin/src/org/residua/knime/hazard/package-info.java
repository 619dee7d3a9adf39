/** The Hazard Estimator node. */
@NullMarked
package org.residua.knime.hazard;

import org.jspecify.annotations.NullMarked;
