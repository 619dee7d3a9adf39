package org.residua.core.compare;

import org.residua.core.Entries;
import org.residua.core.RiskTable;
import org.residua.core.Ties;

/** Walks up one group's risk table, to give its counts at the failure times of all groups. */
final class RiskSetCursor {
  private final RiskTable table;
  private final Entries entries;
  private int nextExit;
  private int nextEntry;
  private int nextFailure = -1;
  private double nextFailureTime;
  private double nextChange = Double.NEGATIVE_INFINITY;
  private long present;
  private long atRisk;
  private long events;

  RiskSetCursor(RiskTable table) {
    this.table = table;
    entries = table.entries();
    present = entries.fromNew();
    findNextFailure();
  }

  /** The first failure time not yet visited; infinite if there is none. */
  double nextFailureTime() {
    return nextFailureTime;
  }

  /** Moves on to a time no later than {@link #nextFailureTime}. */
  void moveTo(double time) {
    events = 0;
    if (nextChange == Double.POSITIVE_INFINITY || Ties.before(time, nextChange)) {
      atRisk = present;
      return;
    }
    while (nextEntry < entries.size() && Ties.before(entries.time(nextEntry), time)) {
      present += entries.count(nextEntry++);
    }
    while (nextExit < table.size() && Ties.before(table.time(nextExit), time)) {
      present -= table.events(nextExit) + table.censored(nextExit);
      nextExit++;
    }
    atRisk = present;
    if (nextFailure < table.size() && !Ties.before(time, nextFailureTime)) {
      atRisk = table.atRisk(nextFailure);
      events = table.events(nextFailure);
      findNextFailure();
    }
    nextChange =
        Math.min(
            nextEntry < entries.size() ? entries.time(nextEntry) : Double.POSITIVE_INFINITY,
            nextExit < table.size() ? table.time(nextExit) : Double.POSITIVE_INFINITY);
  }

  long atRisk() {
    return atRisk;
  }

  long events() {
    return events;
  }

  private void findNextFailure() {
    do {
      nextFailure++;
    } while (nextFailure < table.size() && table.events(nextFailure) == 0);
    nextFailureTime =
        nextFailure < table.size() ? table.time(nextFailure) : Double.POSITIVE_INFINITY;
  }
}
