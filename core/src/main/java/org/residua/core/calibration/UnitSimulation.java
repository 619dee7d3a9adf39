package org.residua.core.calibration;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.residua.core.Entries;
import org.residua.core.RiskTable;
import org.residua.core.Ties;
import org.residua.core.random.Draws;

/**
 * Simulates every failure. Exponential lifetimes have no memory, so the failures can be drawn in
 * order of age from the number at risk alone. That needs no sorting, and no work for a unit that
 * does not fail.
 */
final class UnitSimulation implements Simulation {
  /** An age at which units enter, or at which each unit at risk is censored with a probability. */
  private record Stop(double age, double label, long entering, double censoringProbability) {}

  private final NullModel model;
  private final Stop[] stops;

  UnitSimulation(NullModel model) {
    this.model = model;
    RiskTable table = model.table();
    Entries entries = table.entries();
    Clock clock = model.clock();
    List<Stop> all = new ArrayList<>();
    double age = 0;
    for (int row = 0, entry = 0; row < table.size(); row++) {
      for (; entry < entries.size() && entersBy(entries.time(entry), row); entry++) {
        age = Math.max(age, clock.watchedFrom(entries.time(entry)));
        all.add(new Stop(age, clock.firstLabel(entries.time(entry)), entries.count(entry), 0));
      }
      if (table.censored(row) > 0) {
        age = Math.max(age, model.censoringAge(row));
        all.add(new Stop(age, model.label(row), 0, model.censoringProbability(row)));
      }
    }
    // Units that outlive the last censoring are watched until they fail.
    all.add(new Stop(Double.MAX_VALUE, Double.MAX_VALUE, 0, 0));
    stops = all.toArray(Stop[]::new);
  }

  @Override
  public Calibration.Method method() {
    return Calibration.Method.UNITS;
  }

  @Override
  public SampleTable observed() {
    RiskTable table = model.table();
    SampleTable sample = new SampleTable(table.size());
    sample.clear(model.origin(), table.units());
    for (int row = 0; row < table.size(); row++) {
      sample.add(model.label(row), table.atRisk(row), table.events(row));
    }
    return sample;
  }

  @Override
  public void draw(SplittableRandom random, SampleTable sample) {
    Clock clock = model.clock();
    double mean = 1 / model.rate();
    sample.clear(model.origin(), model.table().units());
    long atRisk = model.table().entries().fromNew();
    double age = 0;
    double exposureToFailure = mean * Draws.exponential(random);
    for (Stop stop : stops) {
      while (exposureToFailure < atRisk * (stop.age - age)) {
        age += exposureToFailure / atRisk;
        sample.add(clock.record(age), atRisk--, 1);
        exposureToFailure = mean * Draws.exponential(random);
      }
      exposureToFailure -= atRisk * (stop.age - age);
      age = stop.age;
      if (stop.entering > 0) {
        atRisk += stop.entering;
        if (clock.isRounded()) {
          sample.enter(stop.label, stop.entering);
        }
      } else {
        long censored = Draws.binomial(random, atRisk, stop.censoringProbability);
        if (censored > 0) {
          sample.add(stop.label, atRisk, 0);
          atRisk -= censored;
        }
      }
    }
  }

  private boolean entersBy(double entryTime, int row) {
    return row == model.table().size() - 1 || Ties.before(entryTime, model.table().time(row));
  }
}
