package org.residua.analysis.predict;

import org.jspecify.annotations.Nullable;
import org.residua.core.predict.Predictor;

/**
 * One group's curve or model.
 *
 * @param predictor null if no model could be fitted to the group
 * @param rows the length of its table, which a forecast walks over once
 */
record Basis(@Nullable Predictor predictor, int rows) {}
