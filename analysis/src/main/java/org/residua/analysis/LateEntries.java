package org.residua.analysis;

import org.residua.core.Entries;
import org.residua.core.Ties;

/** Counts, row by row of a curve table, the units for its column {@link CurveRows#ENTERED}. */
public final class LateEntries {
  private final Entries entries;
  private int next;

  /** Leaves out the units that were there at the curve's start. */
  public LateEntries(Entries entries) {
    this.entries = entries;
    next = entries.fromNew() > 0 ? 0 : 1;
  }

  /** The units that entered before this age and were not counted yet. The ages must ascend. */
  public long before(double age) {
    long units = 0;
    while (next < entries.size() && Ties.before(entries.time(next), age)) {
      units += entries.count(next++);
    }
    return units;
  }
}
