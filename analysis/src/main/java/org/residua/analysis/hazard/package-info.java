/** The Hazard Estimator: the failure rate by age. */
@NullMarked
package org.residua.analysis.hazard;

import org.jspecify.annotations.NullMarked;
