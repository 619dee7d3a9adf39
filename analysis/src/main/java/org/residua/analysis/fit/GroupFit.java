package org.residua.analysis.fit;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.residua.analysis.GroupResult.Part;
import org.residua.analysis.fit.LawReading.Figure;
import org.residua.analysis.message.Warnings;
import org.residua.analysis.model.LawModel;
import org.residua.analysis.model.ModelValues;
import org.residua.analysis.period.RecordedAges;
import org.residua.core.Lifetimes;
import org.residua.core.NotEstimableException;
import org.residua.core.Observations;
import org.residua.core.Progress;
import org.residua.core.RiskTable;
import org.residua.core.fit.FitTest;
import org.residua.core.fit.FitTests;
import org.residua.core.fit.LawFit;
import org.residua.core.fit.LawFit.Estimate;
import org.residua.core.fit.LawFitter;
import org.residua.core.fit.SequentialBootstrap;
import org.residua.core.fit.ZeroFailureBound;
import org.residua.core.law.Family;
import org.residua.core.law.Law;
import org.residua.core.period.Periods;
import org.residua.core.period.RiskRows;

/** One group's laws, the one that was chosen, and their tests. */
final class GroupFit {
  private final FitOptions options;
  private final LawFitter fitter;
  private final LawComparison laws;
  private final FitMessages messages;
  private final LawReading reading;
  private final Map<Family, FitTest> tests = new EnumMap<>(Family.class);
  private final double coarseStep;

  /**
   * Fits and tests the laws.
   *
   * @param verdictLevel the level down to which the chosen law's test must be able to reject
   */
  GroupFit(
      Observations sample,
      FitOptions options,
      double verdictLevel,
      Warnings warnings,
      Progress progress) {
    this.options = options;
    fitter = LawFitter.of(asRecorded(sample, options.recorded(), warnings), progress.part(0, 0));
    laws = new LawComparison(fitter, options::knownShape);
    messages = new FitMessages(options, fitter.census(), warnings);
    reading = choose();
    FitTests tester = FitTests.of(fitter);
    for (Family family : Family.values()) {
      double level = family == reading.family() ? verdictLevel : options.significanceLevel();
      SequentialBootstrap bootstrap =
          new SequentialBootstrap(options.resamples(), level, options.seed());
      laws.fit(family)
          .ifPresent(fit -> tests.put(family, tester.test(fit, bootstrap, progress.part(0, 0))));
    }
    boolean coarse = false;
    if (reading instanceof LawReading.Fitted fitted) {
      coarse =
          options.recorded().equals(RecordedAges.AUTOMATIC)
              && messages.ofRounding(fitted.fit(), tester.resolution());
      messages.ofFit(
          fitted.fit(), laws, tests.getOrDefault(reading.family(), FitTest.NONE), coarse);
    }
    coarseStep = coarse ? tester.resolution() : 0;
  }

  /** Computes the rows of the tables before the model, and says what is to be said of them. */
  List<Part> tabulate() {
    Estimate shape = reading.shape();
    Estimate scale = reading.scale();
    List<Double> ages = options.chosenTimes();
    if (ages.isEmpty()) {
      ages = reading.guide().map(law -> FigureTables.evenAges(law, fitter.census())).orElse(ages);
    }
    List<Figure> quantiles =
        options.probabilities().parallelStream().map(reading::quantile).toList();
    List<Figure> curve = ages.parallelStream().map(reading::survival).toList();
    if (reading instanceof LawReading.Fitted) {
      messages.ofLimits(reading.family(), shape, scale, quantiles);
      messages.ofExtrapolation(reading.family(), quantiles, curve);
    }
    return List.of(
        ParameterTable.rows(reading.family(), shape, scale),
        FigureTables.quantiles(options.probabilities(), quantiles, fitter.census()),
        FigureTables.curve(ages, curve, reading, fitter.census()),
        ComparisonTable.rows(laws, tests, reading));
  }

  ModelValues model() {
    return reading instanceof LawReading.Fitted fitted
        ? LawModel.values(fitted.fit().fitted(), pValue(reading.family()), coarseStep)
        : ModelValues.NONE;
  }

  /**
   * What the chosen law's test found, and which of the laws that are about as likely passed theirs.
   */
  Misfits.Verdict verdict() {
    // A law of a far worse likelihood can pass by the test's weakness alone.
    List<Family> rivals =
        laws.fit(reading.family()).map(laws::alternativesTo).orElse(List.of()).stream()
            .map(Law::family)
            .toList();
    return new Misfits.Verdict(
        reading.family(),
        pValue(reading.family()),
        tests.keySet().stream()
            .filter(family -> pValue(family) > options.significanceLevel())
            .filter(rivals::contains)
            .toList());
  }

  LawReading reading() {
    return reading;
  }

  LawFitter fitter() {
    return fitter;
  }

  /** Each failure as its period, if the user says that they were recorded so. */
  private static Observations asRecorded(
      Observations sample, RecordedAges recorded, Warnings warnings) {
    if (recorded.equals(RecordedAges.AUTOMATIC) || sample.hasIntervals()) {
      return sample;
    }
    Lifetimes exact = sample.toLifetimes();
    RiskTable table = RiskTable.of(exact);
    Periods periods =
        Periods.detect(RiskRows.of(table), recorded.over(Double.POSITIVE_INFINITY)).orElse(null);
    if (periods == null) {
      if (recorded.resolution() == null && table.totalEvents() > 0) {
        warnings.add(
            "The rounding (--rounding) is set, but the ages show no period, and are fitted as exact."
                + " Set its length as the resolution (--resolution).");
      }
      return sample;
    }
    RecordedAges.note(periods, "If that is wrong, set the rounding (--rounding).", warnings);
    return periods.intervals(exact, periods.directions().get(0));
  }

  private double pValue(Family family) {
    return tests.getOrDefault(family, FitTest.NONE).pValue();
  }

  private LawReading choose() {
    Optional<Family> asked = options.distribution().family();
    Optional<LawFit> fit = asked.isPresent() ? laws.fit(asked.get()) : laws.best();
    if (fit.isPresent()) {
      // A known shape says that the user trusts the law, and more than the data tell.
      return new LawReading.Fitted(
          fit.get(), options.shape() == null ? laws.alternativesTo(fit.get()) : List.of(), options);
    }
    Family family = asked.orElse(Family.WEIBULL);
    double shape = family.hasShape() ? options.knownShape(family) : 1;
    String cause = laws.cause(family);
    if (fitter.census().failures() == 0 && !Double.isNaN(shape)) {
      try {
        LawReading bound =
            new LawReading.Bounded(
                ZeroFailureBound.of(fitter, family, shape, options.significanceLevel()));
        messages.ofBound();
        return bound;
      } catch (NotEstimableException e) {
        cause = e.getMessage();
      }
    }
    messages.ofNoFit(family, cause);
    return new LawReading.Missing(family);
  }
}
