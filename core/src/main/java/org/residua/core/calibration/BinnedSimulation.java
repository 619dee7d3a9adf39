package org.residua.core.calibration;

import java.util.SplittableRandom;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.residua.core.Entries;
import org.residua.core.RiskTable;
import org.residua.core.random.Draws;

/**
 * Simulates a life table: binomial numbers of failures and of censorings in each of a few hundred
 * bins, at a cost that does not grow with the sample. The data are reduced to the same life table,
 * so binning can cost power but not the level. No normal approximation is made, which would fail
 * where few units fail or few are at risk.
 */
final class BinnedSimulation implements Simulation {
  /** How far the rate that suits the bins may be from the one that suits all ages. */
  private static final double RATE_RANGE = 4;

  /** What the data show in a bin, and the probabilities that the simulation takes from that. */
  private static final class Bin {
    private long entering;
    private long failed;
    private long censored;

    /** The units at risk at some time in the bin. */
    private long present;

    /** The units missing from the risk set, on average over the bin, by late entry or censoring. */
    private double absent;

    /** The same, but weighted by the chance of failing, and within cells too. */
    private double unexposed;

    private double riskShare = 1;
    private double failureProbability;
    private double censoringProbability;

    private long atRisk() {
      return Math.max(failed, Math.round(present - absent));
    }

    private double exposed() {
      return Math.max(0, present - unexposed);
    }
  }

  private final NullModel model;
  private final Bins bins;
  private final Bin[] content;

  BinnedSimulation(NullModel model) {
    this.model = model;
    bins = new Bins(model);
    content = new Bin[bins.size()];
    for (int bin = 0; bin < content.length; bin++) {
      content[bin] = new Bin();
    }
    tabulateEntries();
    tabulateExits();
    long present = model.table().entries().fromNew();
    for (Bin bin : content) {
      bin.present = present + bin.entering;
      present = bin.present - bin.failed - bin.censored;
    }
    double rate = refittedRate();
    for (int index = 0; index < content.length; index++) {
      Bin bin = content[index];
      bin.failureProbability = chanceOfFailing(rate, width(index));
      if (bin.atRisk() > 0) {
        bin.riskShare = (double) bin.atRisk() / bin.present;
        bin.failureProbability = Math.min(1, bin.failureProbability * bin.exposed() / bin.atRisk());
      }
      if (bin.censored > 0) {
        bin.censoringProbability = (double) bin.censored / (bin.present - bin.failed);
      }
    }
  }

  @Override
  public Calibration.Method method() {
    return bins.areCells() ? Calibration.Method.GRID : Calibration.Method.BINS;
  }

  @Override
  public SampleTable observed() {
    SampleTable sample = new SampleTable(content.length);
    sample.clear(model.origin(), model.table().units());
    for (int index = 0; index < content.length; index++) {
      Bin bin = content[index];
      if (bin.atRisk() > 0) {
        sample.add(bins.label(index), bin.atRisk(), bin.failed);
      }
    }
    return sample;
  }

  @Override
  public void draw(SplittableRandom random, SampleTable sample) {
    sample.clear(model.origin(), model.table().units());
    long present = model.table().entries().fromNew();
    for (int index = 0; index < content.length; index++) {
      Bin bin = content[index];
      present += bin.entering;
      long atRisk = Math.min(present, Math.round(present * bin.riskShare));
      if (atRisk > 0) {
        long failed = Draws.binomial(random, atRisk, bin.failureProbability);
        sample.add(bins.label(index), atRisk, failed);
        present -= failed;
      }
      present -= Draws.binomial(random, present, bin.censoringProbability);
    }
  }

  private void tabulateEntries() {
    Clock clock = model.clock();
    Entries entries = model.table().entries();
    for (int entry = 0; entry < entries.size(); entry++) {
      double time = entries.time(entry);
      int index = bins.ofEntry(time);
      if (index == content.length) {
        return;
      }
      Bin bin = content[index];
      long count = entries.count(entry);
      bin.entering += count;
      bin.absent += count * (1 - shareAfter(index, clock.lowerEdge(clock.firstLabel(time))));
      bin.unexposed += count * (1 - riskAfter(index, clock.watchedFrom(time)));
    }
  }

  private void tabulateExits() {
    RiskTable table = model.table();
    for (int row = 0; row < table.size(); row++) {
      int index = bins.ofExit(model.label(row));
      if (index == content.length) {
        return;
      }
      Bin bin = content[index];
      long censored = table.censored(row);
      bin.failed += table.events(row);
      if (censored > 0) {
        bin.censored += censored;
        bin.absent += censored * shareAfter(index, model.clock().upperEdge(model.label(row)));
        bin.unexposed += censored * riskAfter(index, model.censoringAge(row));
      }
    }
  }

  /** The rate at which the bins expect just the failures that they hold. */
  private double refittedRate() {
    double low = 1 / RATE_RANGE;
    if (!(surplus(low) < 0 && surplus(RATE_RANGE) > 0)) {
      return model.rate();
    }
    return model.rate()
        * new BrentSolver(1e-14, 1e-14, 0).solve(500, this::surplus, low, RATE_RANGE);
  }

  private double surplus(double rateFactor) {
    double sum = 0;
    for (int index = 0; index < content.length; index++) {
      double chance = chanceOfFailing(rateFactor * model.rate(), width(index));
      sum += content[index].exposed() * chance - content[index].failed;
    }
    return sum;
  }

  /** The share of a bin's width that lies after an age. */
  private double shareAfter(int index, double age) {
    return rest(index, age) / width(index);
  }

  /** The chance of failing in the rest of a bin, relative to that in all of it. */
  private double riskAfter(int index, double age) {
    return chanceOfFailing(model.rate(), rest(index, age))
        / chanceOfFailing(model.rate(), width(index));
  }

  private double rest(int index, double age) {
    return Math.max(0, Math.min(width(index), bins.upperEdge(index) - age));
  }

  private double width(int index) {
    return bins.upperEdge(index) - bins.lowerEdge(index);
  }

  private static double chanceOfFailing(double rate, double duration) {
    return -Math.expm1(-rate * duration);
  }
}
