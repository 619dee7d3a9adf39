package org.residua.analysis.calibration;

import java.util.List;
import org.residua.core.calibration.NullDistribution;

/**
 * One group's simulation. Its values take memory, so a result keeps only the account.
 *
 * @param distributions one for each statistic; none if the group cannot be tested
 */
public record Simulated(List<NullDistribution> distributions, Account account) {}
