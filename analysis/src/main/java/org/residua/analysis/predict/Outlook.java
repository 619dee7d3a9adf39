package org.residua.analysis.predict;

import org.jspecify.annotations.Nullable;
import org.residua.analysis.table.Group;
import org.residua.core.predict.FailureForecast;
import org.residua.core.predict.Fleet;

/**
 * One group's forecast.
 *
 * @param units all its units, also those without a prediction
 * @param fleet those with one; null if the group has no curve
 */
record Outlook(Group group, long units, @Nullable Fleet fleet, FailureForecast forecast) {}
