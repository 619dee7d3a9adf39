package org.residua.core.quantile;

/**
 * Three estimates of the age by which a share of the units has failed.
 *
 * @param productLimit NaN if the curve does not reach the probability
 * @param exact estimator (3.1) of Padgett
 * @param approximate estimator (3.2)
 * @param approximateWeight what the weights of (3.2) add up to, over what those of (3.1) do. Far
 *     from 1, the failures in the window are too few for the approximation.
 * @param massInside the share of the kernel that lies on the probabilities from 0 to 1
 * @param usesCensoredTime whether the window reaches the mass that the largest observation takes
 *     although it is censored. The exact estimate is then too low.
 */
public record KernelQuantile(
    double probability,
    double bandwidth,
    double productLimit,
    double exact,
    double approximate,
    double approximateWeight,
    double massInside,
    boolean usesCensoredTime) {}
