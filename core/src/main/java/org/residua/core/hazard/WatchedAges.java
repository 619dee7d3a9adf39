package org.residua.core.hazard;

import java.util.ArrayList;
import java.util.List;
import org.residua.core.Bisection;
import org.residua.core.Entries;
import org.residua.core.RiskTable;
import org.residua.core.Ties;

/**
 * The stretches of age over which enough units were at risk for a rate. With fewer, a single
 * failure's d/Y would outweigh all the others in its window.
 *
 * @param fewest the number that is enough
 */
public record WatchedAges(long fewest, List<Stretch> stretches) {
  private static final long ENOUGH = 5;
  private static final long AMPLE = 100;

  /** The ages after {@code from}, up to and including {@code to}. */
  public record Stretch(double from, double to) {}

  /** Five units are enough for a rate, or in a tiny sample half of them. */
  static WatchedAges of(RiskTable table) {
    return of(table, ENOUGH);
  }

  /** For a steady rate it takes the root of the most that were ever at risk, up to a hundred. */
  static WatchedAges steadily(RiskTable table) {
    long root = (long) Math.sqrt((double) table.largestRiskSet());
    return of(table, Math.max(ENOUGH, Math.min(AMPLE, root)));
  }

  private static WatchedAges of(RiskTable table, long wanted) {
    long fewest = Math.min(wanted, (table.largestRiskSet() + 1) / 2);
    Entries entries = table.entries();
    List<Stretch> stretches = new ArrayList<>();
    long atRisk = entries.fromNew();
    double from = atRisk >= fewest ? 0 : Double.NaN;
    for (int row = 0, entry = 0; row < table.size(); row++) {
      double time = table.time(row);
      for (; entry < entries.size() && Ties.before(entries.time(entry), time); entry++) {
        atRisk += entries.count(entry);
        from = Double.isNaN(from) && atRisk >= fewest ? entries.time(entry) : from;
      }
      atRisk -= table.events(row) + table.censored(row);
      if (atRisk < fewest && !Double.isNaN(from)) {
        if (from < time) {
          stretches.add(new Stretch(from, time));
        }
        from = Double.NaN;
      }
    }
    return new WatchedAges(fewest, List.copyOf(stretches));
  }

  /** Whether there are none. */
  public boolean isEmpty() {
    return stretches.isEmpty();
  }

  /** The youngest of the ages, of which there must be some. */
  public double first() {
    return stretches.get(0).from();
  }

  /** The oldest. */
  public double last() {
    return stretches.get(stretches.size() - 1).to();
  }

  /** Whether a stretch holds that age, or begins at it. */
  public boolean covers(double age) {
    int index = reaching(age);
    return index < stretches.size() && !Ties.before(age, stretches.get(index).from());
  }

  /** Whether a failure at that age was seen within a stretch. */
  boolean holds(double age) {
    int index = reaching(age);
    return index < stretches.size() && Ties.before(stretches.get(index).from(), age);
  }

  /** The index of the first stretch that does not end before that age. */
  int reaching(double age) {
    return Bisection.first(stretches.size(), i -> !Ties.before(stretches.get(i).to(), age));
  }
}
