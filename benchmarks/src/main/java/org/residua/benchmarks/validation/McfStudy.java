package org.residua.benchmarks.validation;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoublePredicate;
import org.residua.core.mcf.FleetComparison;
import org.residua.core.mcf.MeanCumulative;
import org.residua.core.mcf.MeanLimits;
import org.residua.core.mcf.RepairHistory;
import org.residua.core.mcf.TrendTest;
import org.residua.core.random.Draws;

/** The limits of the mean cumulative function and of a difference, and the levels of its tests. */
final class McfStudy implements Study {
  private static final double[] AGES = {0.25, 0.5, 0.9, 1.3};
  private static final double LEVEL = 0.05;
  private static final MeanLimits LIMITS = new MeanLimits(0.1);

  /** How a fleet departs from Poisson repairs, watched from new up to an age from 0.5 to 1.5. */
  private enum Twist {
    NONE(""),
    DELAYED(", half enter late"),
    COSTS(", lognormal costs"),
    CLUSTERS(", repairs in bursts"),
    MONTHS(", ages rounded up to twelfths"),
    BUSY_LEAVE_EARLY(", busy units leave early");

    private final String label;

    Twist(String label) {
      this.label = label;
    }
  }

  /**
   * Units with the mean function rate · age^shape.
   *
   * @param spread the variance of the gamma factor on each unit's rate
   */
  private record Units(int size, double rate, double spread, double shape, Twist twist) {
    Units(int size, double rate, double spread, Twist twist) {
      this(size, rate, spread, 1, twist);
    }

    RepairHistory draw(SplittableRandom random) {
      RepairHistory.Builder fleet = RepairHistory.builder();
      for (int unit = 0; unit < size; unit++) {
        double own = rate * (spread == 0 ? 1 : spread * Draws.gamma(random, 1 / spread));
        double from = twist == Twist.DELAYED && unit % 2 == 0 ? 0.45 * random.nextDouble() : 0;
        double to = twist == Twist.BUSY_LEAVE_EARLY && own > rate ? 0.5 : 0.5 + random.nextDouble();
        fleet.unit(1).watched(from, rounded(to));
        double events = twist == Twist.CLUSTERS ? own / 2 : own;
        double clock = Math.pow(from, shape) + Draws.exponential(random) / events;
        while (Math.pow(clock, 1 / shape) < to) {
          fleet.repair(
              rounded(Math.pow(clock, 1 / shape)),
              twist == Twist.CLUSTERS ? random.nextInt(1, 4) : 1,
              twist == Twist.COSTS ? Math.exp(Draws.normal(random) - 0.5) : 1);
          clock += Draws.exponential(random) / events;
        }
      }
      return fleet.build();
    }

    double truth(double age) {
      return rate * Math.pow(age, shape);
    }

    private double rounded(double age) {
      return twist == Twist.MONTHS ? Math.ceil(12 * age) / 12 : age;
    }

    @Override
    public String toString() {
      return "n = %s, rate %s, spread %s".formatted(size, rate, spread)
          + (shape == 1 ? "" : ", shape " + shape)
          + twist.label;
    }
  }

  @Override
  public String name() {
    return "mcf";
  }

  @Override
  public void run(int samples, Findings findings) {
    coverage(samples, findings);
    trend(samples, findings);
    pairs(samples, findings);
  }

  private static void coverage(int samples, Findings findings) {
    findings.table(
        "Coverage of 90% limits", "Setting", "At age 0.25", "0.5", "0.9", "1.3, with a fifth left");
    double worst = 1;
    for (Units units :
        List.of(
            new Units(30, 3, 0, Twist.NONE),
            new Units(30, 0.7, 0.5, Twist.NONE),
            new Units(30, 3, 1, Twist.NONE),
            new Units(30, 10, 2, Twist.NONE),
            new Units(30, 5, 0.5, 2, Twist.DELAYED),
            new Units(30, 3, 0.5, Twist.COSTS),
            new Units(30, 3, 0.5, Twist.CLUSTERS),
            new Units(100, 3, 2, Twist.COSTS),
            new Units(300, 2, 1, Twist.DELAYED))) {
      List<Share> shares = Shares.of("mcf " + units, samples, random -> covers(units, random));
      Shares.print(findings, units, shares);
      worst = Math.min(worst, shares.stream().mapToDouble(Share::value).min().orElseThrow());
    }
    findings.atLeast("Limits of the mean, at worst", worst, 0.87);
  }

  /** Missing limits count as a miss. */
  private static boolean[] covers(Units units, SplittableRandom random) {
    MeanCumulative curve = MeanCumulative.of(units.draw(random));
    boolean[] covered = new boolean[AGES.length];
    for (int i = 0; i < covered.length; i++) {
      covered[i] = Shares.holds(LIMITS.of(curve.at(AGES[i])), units.truth(AGES[i]));
    }
    return covered;
  }

  private static void trend(int samples, Findings findings) {
    findings.table("The trend test at level 0.05", "Setting", "Rejected");
    double worst = 0;
    for (Units units :
        List.of(
            new Units(10, 3, 0, Twist.NONE),
            new Units(30, 3, 0, Twist.NONE),
            new Units(30, 3, 2, Twist.DELAYED),
            new Units(30, 3, 1, Twist.COSTS),
            new Units(30, 3, 1, Twist.CLUSTERS),
            new Units(100, 3, 1, Twist.BUSY_LEAVE_EARLY),
            new Units(300, 3, 1, Twist.MONTHS),
            new Units(30, 3, 1, 1.4, Twist.NONE))) {
      Share rejected =
          Share.of(
              "trend " + units,
              samples,
              random -> TrendTest.of(units.draw(random)).pValue() <= LEVEL);
      findings.row(units, rejected);
      worst = units.shape() == 1 ? Math.max(worst, rejected.value()) : worst;
    }
    findings.atMost("The trend test, true nulls rejected, at worst", worst, 0.065);
  }

  private static void pairs(int samples, Findings findings) {
    findings.table(
        "Two groups",
        "Setting",
        "Rejected at level 0.05",
        "Coverage of 90% limits at age 0.5",
        "0.9");
    double level = 0;
    double coverage = 1;
    for (List<Units> pair :
        List.of(
            List.of(new Units(30, 3, 0, Twist.NONE), new Units(30, 3, 0, Twist.NONE)),
            List.of(new Units(30, 3, 1, Twist.COSTS), new Units(30, 3, 1, Twist.COSTS)),
            List.of(new Units(30, 3, 1, Twist.NONE), new Units(30, 3, 0, Twist.DELAYED)),
            List.of(new Units(30, 2, 1, Twist.NONE), new Units(200, 2, 1, Twist.NONE)),
            List.of(new Units(30, 2, 1, Twist.NONE), new Units(200, 2, 0, Twist.NONE)),
            List.of(new Units(10, 0.5, 0.5, Twist.NONE), new Units(10, 0.5, 0.5, Twist.NONE)),
            List.of(new Units(50, 3, 0.5, Twist.NONE), new Units(50, 2, 0.5, Twist.NONE)))) {
      Units first = pair.get(0);
      Units second = pair.get(1);
      String setting = first + " against " + second;
      List<Share> shares = Shares.of(setting, samples, random -> compare(first, second, random));
      Shares.print(findings, setting, shares);
      level = first.rate() == second.rate() ? Math.max(level, shares.get(0).value()) : level;
      if (first.size() >= 30) {
        coverage = Math.min(coverage, Math.min(shares.get(1).value(), shares.get(2).value()));
      }
    }
    findings.atMost("The test of two groups, true nulls rejected, at worst", level, 0.065);
    findings.atLeast("Limits of a difference from 30 units, at worst", coverage, 0.87);
  }

  private static boolean[] compare(Units first, Units second, SplittableRandom random) {
    FleetComparison pair = FleetComparison.of(first.draw(random), second.draw(random));
    DoublePredicate coversAt =
        age ->
            Shares.holds(
                LIMITS.ofDifference(pair.first().at(age), pair.second().at(age)),
                first.truth(age) - second.truth(age));
    return new boolean[] {
      pair.test(LEVEL).pValue() <= LEVEL, coversAt.test(0.5), coversAt.test(0.9)
    };
  }
}
