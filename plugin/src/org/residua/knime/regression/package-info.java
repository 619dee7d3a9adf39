/** The covariates in the dialogs of both regressions. */
@NullMarked
package org.residua.knime.regression;

import org.jspecify.annotations.NullMarked;
