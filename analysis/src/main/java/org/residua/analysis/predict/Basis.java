package org.residua.analysis.predict;

import org.jspecify.annotations.Nullable;
import org.residua.analysis.regression.FittedRegression;
import org.residua.core.predict.Predictor;

/**
 * One group's curve or model.
 *
 * @param predictor null if no model could be fitted to the group
 * @param regression says which covariates the predictor takes; null for none
 * @param rows the length of its curve, which a forecast walks over once
 */
record Basis(@Nullable Predictor predictor, @Nullable FittedRegression regression, int rows) {}
