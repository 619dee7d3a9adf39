package org.residua.core.cox;

import org.jspecify.annotations.Nullable;
import org.residua.core.Lifetimes;
import org.residua.core.regression.Design;

/**
 * What a Cox model is fitted to. The arrays have one entry for each row of the lifetimes.
 *
 * @param strata each row's stratum, from 0; null for one stratum
 * @param units the unit that each row belongs to, from 0, for robust errors; null for none
 */
public record CoxData(
    Lifetimes lifetimes, Design design, int @Nullable [] strata, int @Nullable [] units) {
  /** Independent rows in one stratum. */
  public CoxData(Lifetimes lifetimes, Design design) {
    this(lifetimes, design, null, null);
  }

  int stratum(int row) {
    return strata == null ? 0 : strata[row];
  }
}
