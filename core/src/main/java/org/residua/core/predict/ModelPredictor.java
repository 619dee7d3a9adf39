package org.residua.core.predict;

import java.util.List;
import java.util.Optional;
import org.residua.core.Ties;
import org.residua.core.period.Periods;
import org.residua.core.predict.TabulatedCurve.Reach;
import org.residua.core.regression.HazardModel;
import org.residua.core.regression.Profile;

/** Predictions from a fitted law or regression. */
public final class ModelPredictor implements Predictor {
  private static final double HALVING = Math.log(2);

  /** A remaining life below this share of the age is lost in the rounding of a difference. */
  private static final double DROWNED = 1e-9;

  private final HazardModel model;
  private final List<HazardModel> alternatives;
  private final double horizon;

  /** Looks that far ahead. */
  public ModelPredictor(HazardModel model, double horizon) {
    this.model = model;
    this.horizon = horizon;
    alternatives = model.alternatives();
  }

  @Override
  public Reach reach(Profile unit, double age) {
    return model.extrapolates() ? Reach.COVERED : reachOfData(unit, age);
  }

  @Override
  public boolean extrapolates(Profile unit, double age) {
    return model.extrapolates() && reachOfData(unit, age) != Reach.COVERED;
  }

  @Override
  public double start(Profile unit) {
    return model.firstAge(unit.stratum());
  }

  @Override
  public double end(Profile unit) {
    return model.lastAge(unit.stratum());
  }

  @Override
  public boolean isRestricted() {
    return !model.extrapolates();
  }

  @Override
  public double failureProbability(Profile unit, double age) {
    return reach(unit, age) == Reach.COVERED ? uncheckedProbability(unit, age) : Double.NaN;
  }

  @Override
  public double meanRemainingLife(Profile unit, double age) {
    return reach(unit, age) == Reach.BEFORE_START ? Double.NaN : model.meanRemainingLife(unit, age);
  }

  @Override
  public double medianRemainingLife(Profile unit, double age) {
    if (reach(unit, age) == Reach.BEFORE_START) {
      return Double.NaN;
    }
    double median = model.ageAt(unit, age, HALVING) - age;
    // So far into a law's tail that the difference drowns, the rate is constant over what remains.
    return model.extrapolates()
            && (median < DROWNED * age || Double.isInfinite(model.hazard(unit, 0, age)))
        ? HALVING * model.meanRemainingLife(unit, age)
        : Math.max(0, median);
  }

  @Override
  public Optional<Periods> periods() {
    return model instanceof ProportionalHazards tabulated ? tabulated.periods() : Optional.empty();
  }

  @Override
  public Covered cover(InService units) {
    return fleet(
        model.extrapolates()
            ? units
            : units.where(row -> reach(units.profile(row), units.age(row)) == Reach.COVERED));
  }

  double uncheckedProbability(Profile unit, double age) {
    return -Math.expm1(-model.hazard(unit, age, age + horizon));
  }

  ModelFleet fleet(InService covered) {
    return new ModelFleet(model, alternatives, covered, horizon);
  }

  private Reach reachOfData(Profile unit, double age) {
    if (Ties.before(age, start(unit))) {
      return Reach.BEFORE_START;
    }
    return Ties.before(end(unit), age + horizon) || Double.isInfinite(age + horizon)
        ? Reach.PAST_END
        : Reach.COVERED;
  }
}
