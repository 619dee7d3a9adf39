package org.residua.core.regression;

/**
 * One unit's covariates, as a model takes them.
 *
 * @param stratum from 0; always 0 in a model without strata
 * @param terms one value for each of the model's coefficients
 */
public record Profile(int stratum, double[] terms) {}
