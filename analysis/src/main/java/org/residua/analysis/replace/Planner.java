package org.residua.analysis.replace;

import org.residua.analysis.LastStep;
import org.residua.analysis.fit.LawComparison;
import org.residua.analysis.input.RiskSetWarnings;
import org.residua.analysis.message.Warnings;
import org.residua.analysis.message.Wording;
import org.residua.analysis.period.RecordedAges;
import org.residua.core.NotEstimableException;
import org.residua.core.Observations;
import org.residua.core.Progress;
import org.residua.core.RiskTable;
import org.residua.core.fit.FitTests;
import org.residua.core.fit.LawFit;
import org.residua.core.fit.SequentialBootstrap;
import org.residua.core.law.Family;
import org.residua.core.law.FittedLaw;
import org.residua.core.period.RiskRows;
import org.residua.core.replace.Advice;
import org.residua.core.replace.CurveCosts;
import org.residua.core.replace.Evidence;
import org.residua.core.survival.SurvivalCurve;

/** Works out one group's advice, and says where it cannot be trusted. */
final class Planner {
  /** The level and the limit were measured from this many failures on. */
  private static final int ENOUGH_FAILURES = 10;

  /** Over a whole mean life, a discount that leaves less than exp(−this) is likely a slip. */
  private static final double STEEP_DISCOUNT = 10;

  /** The groups share the level of the test of fit, down to what its resamples can reach. */
  private static final double LEAST_MISFIT_LEVEL = 0.005;

  /** A curve that leaves more than this share working says little of running to failure. */
  private static final double MANY_LEFT = 0.1;

  private final ReplaceOptions options;
  private final double misfitLevel;
  private final Evidence evidence;
  private final Warnings warnings;
  private final Progress progress;

  Planner(
      ReplaceOptions options,
      int groups,
      Observations sample,
      Warnings warnings,
      Progress progress) {
    this.options = options;
    misfitLevel = Math.max(options.significanceLevel() / groups, LEAST_MISFIT_LEVEL);
    this.warnings = warnings;
    this.progress = progress;
    evidence = new Evidence(sample, options.recorded().over(Double.POSITIVE_INFINITY), progress);
  }

  /**
   * The advice.
   *
   * @throws NotEstimableException naming the cause, if the data allow none
   */
  Plan plan() {
    long failures = evidence.fitter().census().failures();
    if (failures == 0) {
      throw new NotEstimableException("No unit failed, so nothing shows how they age.");
    }
    Plan plan = options.source() == LifetimeSource.NONE ? underCurve() : underLaw();
    if (failures < ENOUGH_FAILURES) {
      warnings.add(
          "With only {}, wear-out can go unseen and the best age is rough.",
          Wording.counted(failures, "failure"));
    }
    double oldest = evidence.fitter().census().oldest();
    if (options.costs().discount() * oldest > STEEP_DISCOUNT) {
      warnings.doubt(
          "At the discount rate (--discount) of {}, costs at age {} count for next to nothing. The"
              + " rate is for one unit of the ages' time: 5% a year is 0.05 with ages in years, but"
              + " 0.000137 with ages in days.",
          options.costs().discount(), oldest);
    }
    if (evidence.isCoarse() || plan.law() == null) {
      evidence
          .periods()
          .ifPresent(
              periods ->
                  RecordedAges.note(
                      periods,
                      "If that is wrong, the ages are off by up to a period. The test of wear-out allows for that, and is the weaker for it: set the rounding (--rounding).",
                      warnings));
    }
    return plan;
  }

  private Plan underLaw() {
    LawFit fit = fit();
    FittedLaw fitted = fit.fitted();
    Advice advice = Advice.of(evidence, fit, options.costs(), options.significanceLevel());
    Plan plan = new Plan(advice, fitted, evidence.pValue(), misfits(fit));
    if (plan.misfits()) {
      warnings.add(
          "The {} law does not fit the data, so the advice may be wrong. Compare the laws in the"
              + " Distribution Fitter{}.",
          fit.law().family().label(),
          evidence.table().filter(Planner::coversAllAges).isPresent()
              ? ", or set the distribution (--distribution) to none"
              : "");
    }
    if (advice.curve().runToFailure() == 0 && Double.isInfinite(fit.law().mean())) {
      warnings.add(
          "This {} law has no finite mean life, so running to failure seems to cost nothing. Choose"
              + " another distribution (--distribution) for the cost rates.",
          fit.law().family().label());
    }
    if (fitted.youngest() > 0) {
      warnings.note(
          "No unit was observed before age {}. The costs are for new units all the same, so they"
              + " assume that the law holds before that age too.",
          fitted.youngest());
    }
    if (plan.replaces() && fitted.isExtrapolated(advice.age())) {
      warnings.add(
          "The advised age {} lies outside the ages of the data, {} to {}, so it rests on the law's"
              + " form alone. Try another distribution (--distribution) that fits as well.",
          Wording.number(advice.age(), 3),
          fitted.youngest(),
          fitted.oldest());
    } else if (plan.replaces() && advice.age() < evidence.fitter().census().firstFailure()) {
      warnings.note(
          "No unit failed as young as the advised age, so the risk of that rests on the law's form.");
    }
    if (fit.law().survival(fitted.oldest()) > 0.5) {
      warnings.note(
          "Most units outlive the data, which end at age {}. So the cost of running to failure"
              + " rests on the law's form.",
          fitted.oldest());
    }
    if (plan.replaces() && Double.isNaN(advice.savingLower())) {
      warnings.add("The data set the saving no lower limit, so replacing may well cost more.");
    }
    return plan;
  }

  /** The one family's fit, or the best of several. */
  private LawFit fit() {
    Family family = options.source().family();
    if (family != null) {
      return named(family);
    }
    LawComparison laws = LawComparison.of(evidence.fitter());
    LawFit best = laws.best().orElseThrow(() -> withoutFit(laws.cause(Family.WEIBULL)));
    if (laws.fit(Family.WEIBULL).isEmpty()) {
      warnings.add(
          "The {} law was chosen, but no Weibull law could be compared with it. {}",
          best.law().family().label(),
          withoutFit(laws.cause(Family.WEIBULL)).getMessage());
    }
    return best;
  }

  private LawFit named(Family family) {
    try {
      return evidence.fitter().fit(family);
    } catch (NotEstimableException e) {
      throw withoutFit(e.getMessage());
    }
  }

  /** The fitter would speak of intervals, which the user never gave. */
  private NotEstimableException withoutFit(String cause) {
    boolean onePeriod =
        evidence.isCoarse()
            && evidence
                .table()
                .filter(table -> RiskRows.of(table).failureRows().length == 1)
                .isPresent();
    return new NotEstimableException(
        onePeriod
            ? "All failures are tied at one age, so nothing shows how their rate changes."
            : cause);
  }

  private boolean misfits(LawFit fit) {
    SequentialBootstrap bootstrap =
        new SequentialBootstrap(SequentialBootstrap.DEFAULT_RESAMPLES, misfitLevel, options.seed());
    return FitTests.of(evidence.fitter()).test(fit, bootstrap, progress).pValue() <= misfitLevel;
  }

  private static boolean coversAllAges(RiskTable table) {
    return table.entries().earliest() == 0 && table.firstGap().isEmpty() && table.largestTime() > 0;
  }

  private Plan underCurve() {
    RiskTable table = evidence.table().orElseThrow();
    if (!coversAllAges(table)) {
      throw new NotEstimableException(
          "The data do not cover every age from new on, which the costs need. Choose a distribution"
              + " (--distribution).");
    }
    RiskSetWarnings.check(table, 0, warnings);
    LastStep.check(SurvivalCurve.of(table), "the saving is likely overstated.", warnings);
    CurveCosts curve = CurveCosts.of(table, evidence.periods().orElse(null), options.costs());
    Advice advice =
        Advice.of(evidence, curve, options.significanceLevel(), options.seed(), progress);
    double left = 1 - curve.failedBefore(table.largestTime());
    if (curve.isRestricted()
        && left > MANY_LEFT
        && advice.verdict() == Advice.Verdict.NO_SAVING
        && options.costs().failure() > options.costs().planned()) {
      throw new NotEstimableException(
          Wording.fill(
              "The units wear out, but {}% outlive the data, so the curve cannot show what running to"
                  + " failure costs. Choose a distribution (--distribution).",
              Wording.number(100 * left, 2)));
    }
    if (curve.isRestricted()) {
      warnings.note(
          "The curve ends above 0 at age {}. Running to failure is taken to go on at its cost rate"
              + " up to there, which understates the saving if units wear out, and overstates it if their failure rate falls.",
          table.largestTime());
    }

    if (advice.verdict() == Advice.Verdict.REPLACE) {
      warnings.note(
          "The best age of a jagged curve looks better than it is: plan on the saving's lower limit.");
    }
    return new Plan(advice, null, evidence.pValue(), false);
  }
}
