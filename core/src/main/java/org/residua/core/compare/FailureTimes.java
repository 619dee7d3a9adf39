package org.residua.core.compare;

import java.util.Arrays;
import org.residua.core.RiskTable;

/** Walks up the failure times of several groups, giving each group's counts at each. */
final class FailureTimes {
  private final RiskSetCursor[] cursors;
  private final long[] atRisk;
  private final long[] events;

  FailureTimes(RiskTable[] tables) {
    cursors = new RiskSetCursor[tables.length];
    Arrays.setAll(cursors, member -> new RiskSetCursor(tables[member]));
    atRisk = new long[tables.length];
    events = new long[tables.length];
  }

  /** Moves to the next failure time, at first to the first one; false at the end. */
  boolean next() {
    double time = Double.POSITIVE_INFINITY;
    for (RiskSetCursor cursor : cursors) {
      time = cursor.nextFailureTime() < time ? cursor.nextFailureTime() : time;
    }
    if (time == Double.POSITIVE_INFINITY) {
      return false;
    }
    for (int member = 0; member < cursors.length; member++) {
      cursors[member].moveTo(time);
      atRisk[member] = cursors[member].atRisk();
      events[member] = cursors[member].events();
    }
    return true;
  }

  /** Y for each group. The next step overwrites it. */
  long[] atRisk() {
    return atRisk;
  }

  /** d for each group. The next step overwrites it. */
  long[] events() {
    return events;
  }
}
