package org.residua.analysis.input;

/**
 * Marks the rows of a residual-life sample: units known to have reached age t0.
 *
 * @param column the column that tells the two samples apart
 * @param value its value in the rows of the residual-life sample
 * @param countedFromT0 whether their times are counted from t0; otherwise they are total ages
 */
public record ResidualSample(String column, String value, double t0, boolean countedFromT0) {}
