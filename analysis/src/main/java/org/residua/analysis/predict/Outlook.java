package org.residua.analysis.predict;

import org.jspecify.annotations.Nullable;
import org.residua.analysis.table.Group;
import org.residua.core.predict.Forecast;
import org.residua.core.predict.Predictor;

/**
 * One group's forecast.
 *
 * @param units all its units, also those without a prediction
 * @param covered those with one; null if the group has no curve or model
 */
record Outlook(Group group, long units, Predictor.@Nullable Covered covered, Forecast forecast) {}
