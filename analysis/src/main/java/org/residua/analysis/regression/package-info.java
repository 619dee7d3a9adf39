/** Covariates for both regressions: choosing, reading, coding, and reading again for a forecast. */
@NullMarked
package org.residua.analysis.regression;

import org.jspecify.annotations.NullMarked;
