package org.residua.analysis.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.residua.analysis.fit.LawReading.Figure;
import org.residua.analysis.message.Warnings;
import org.residua.analysis.message.Wording;
import org.residua.core.calibration.Rounding;
import org.residua.core.fit.Census;
import org.residua.core.fit.FitTest;
import org.residua.core.fit.LawFit;
import org.residua.core.fit.LawFit.Estimate;
import org.residua.core.fit.LimitMethod;
import org.residua.core.fit.Target;
import org.residua.core.law.Family;
import org.residua.core.law.Law;
import org.residua.core.survival.Limits;

/** The warnings and notes of one group's fit, but for a failed test: see {@link Misfits}. */
final class FitMessages {
  /** From this many failures on, the corrected limits hold their level. */
  private static final int ENOUGH_FOR_CORRECTED = 5;

  /** Below this many, the uncorrected ones are clearly too hopeful. */
  private static final int ENOUGH_FOR_PLAIN = 50;

  /** Below this many, the test passes almost any law. */
  private static final int ENOUGH_FOR_TEST = 20;

  /** A law whose AICc is this much above the best has next to no support. */
  private static final double FAR_WORSE = 10;

  /** Rounding that moves a figure by less than this share is of no practical weight. */
  private static final double HARMLESS_SHIFT = 0.02;

  /** Laws that all leave less than this share working agree, however many powers of ten apart. */
  private static final double NONE_LEFT = 1e-4;

  private static final String DISPUTED =
      ", where laws that fit about equally well disagree: they give {} to {}, and the {}"
          + " law's limits are {} to {}. The data cannot tell which law holds there, so allow for"
          + " the whole range.";

  private static final double B10 = 0.1;
  private static final int DIGITS = 4;

  private final FitOptions options;
  private final Census census;
  private final Warnings warnings;

  FitMessages(FitOptions options, Census census, Warnings warnings) {
    this.options = options;
    this.census = census;
    this.warnings = warnings;
  }

  void ofNoFit(Family family, String cause) {
    boolean failsAtZero = census.firstFailure() == 0;
    String remedy =
        census.failures() <= 1 && family.hasShape() && options.shape() == null
            ? " With a known shape (--shape), one failure or none is enough."
            : "";
    if (failsAtZero && options.recorded().rounding() != Rounding.DOWN) {
      remedy += " If the ages count completed periods, set the rounding (--rounding) to down.";
    }
    String law = options.distribution() == Distribution.BEST ? "" : family.label() + " ";
    warnings.add("No {}law can be fitted. {}{}", law, cause, remedy);
  }

  void ofBound() {
    warnings.note(
        "No unit has failed, so there is no estimate and no model, but only a lower limit of the"
            + " scale and of the figures that follow from it. It is one-sided, at {} confidence, and"
            + " rests wholly on the assumed shape.",
        Wording.percent(1 - options.significanceLevel()));
  }

  /** All that does not depend on the limits. The flag is what {@link #ofRounding} gave. */
  void ofFit(LawFit fit, LawComparison laws, FitTest test, boolean coarse) {
    Law law = fit.law();
    // Coarse rounding distorts the AICc, and a failed test names better laws itself.
    if (!coarse && !(test.pValue() <= options.significanceLevel())) {
      ofBetterLaw(fit, laws.best().orElse(fit));
    }
    ofChoice(fit, laws);
    if (!LawComparison.isOfLifetimes(law)) {
      warnings.add(
          "The normal law lets {} of the units fail before age 0, so its early figures mean little."
              + " Choose another distribution (--distribution).",
          Wording.number(100 * law.failed(0), 2) + "%");
    }
    if (Double.isInfinite(law.mean())) {
      warnings.note("This {} law has no finite mean or mean residual life.", law.family().label());
    }
    if (census.youngest() > 0) {
      warnings.note(
          "No unit was observed before age {}. The figures are for new units all the same, so they"
              + " assume that the law holds before that age too.",
          census.youngest());
    }
    ofMethod(fit);
    if (test.method() == FitTest.Method.NONE) {
      warnings.note("There are too few failures, or distinct ages, to test whether the law fits.");
    } else if (census.failures() < ENOUGH_FOR_TEST && test.pValue() > options.significanceLevel()) {
      warnings.note(
          "With {}, the test of fit finds only a gross misfit. Passing it does not show that the"
              + " law is right.",
          Wording.counted(census.failures(), "failure"));
    }
  }

  void ofLimits(Family family, Estimate shape, Estimate scale, List<Figure> quantiles) {
    if (isOpen(family, shape.limits())
        || isOpen(family, scale.limits())
        || quantiles.stream().anyMatch(figure -> isOpen(family, figure.limits()))) {
      warnings.note(
          "The data do not bound every figure: such a lower limit is 0, and such an upper limit is"
              + " missing.");
    }
  }

  /** Tells of the outermost quantile and chosen age, at either end, on which like laws disagree. */
  void ofExtrapolation(Family family, List<Figure> quantiles, List<Figure> curve) {
    for (int index : outermost(quantiles, i -> quantiles.get(i).estimate(), Figure::isDisputed)) {
      Figure figure = quantiles.get(index);
      String share = Wording.number(100 * options.probabilities().get(index));
      disputed("The B{} life", share, figure.estimate(), figure, family, DIGITS);
    }
    List<Double> ages = options.chosenTimes();
    for (int index :
        outermost(
            curve.subList(0, ages.size()),
            ages::get,
            figure -> figure.isDisputed() && figure.alternatives().upper() > NONE_LEFT)) {
      Figure figure = curve.get(index);
      // Near 1, survival differs only in its later digits.
      int digits = DIGITS + (int) Math.min(3, -Math.log10(1 - figure.limits().lower()));
      disputed("Survival at age {}", ages.get(index), ages.get(index), figure, family, digits);
    }
  }

  /** The last such figure beyond the data, and the first before the first failure. */
  private int[] outermost(List<Figure> figures, IntToDoubleFunction age, Predicate<Figure> such) {
    int[] found =
        IntStream.range(0, figures.size())
            .filter(i -> age.applyAsDouble(i) > 0 && such.test(figures.get(i)))
            .toArray();
    return IntStream.concat(
            Arrays.stream(found).filter(i -> age.applyAsDouble(i) > census.oldest()).max().stream(),
            Arrays.stream(found)
                .filter(i -> age.applyAsDouble(i) < census.firstFailure())
                .min()
                .stream())
        .toArray();
  }

  /** Before the first failure, it is no warning if the chosen law is the cautious one. */
  private void disputed(
      String what, Object which, double age, Figure figure, Family family, int digits) {
    boolean beyond = LawReading.isBeyond(census, age);
    // Messages of one template are merged, which suits only the same figure in several groups.
    String template =
        what + (beyond ? " lies beyond the data" : " lies before the first failure") + DISPUTED;
    Object[] values = {
      which,
      rounded(figure.alternatives().lower(), digits),
      rounded(figure.alternatives().upper(), digits),
      family.label(),
      rounded(figure.limits().lower(), digits),
      rounded(figure.limits().upper(), digits)
    };
    if (beyond || figure.alternatives().lower() < figure.limits().lower()) {
      warnings.add(template, values);
    } else {
      warnings.note(template, values);
    }
  }

  /**
   * Warns if ages recorded by period, read as the periods they may be, give other figures; true if
   * so.
   */
  boolean ofRounding(LawFit fit, double step) {
    Optional<Law> other = step > 0 ? fit.ifRoundedUp(step) : Optional.empty();
    if (other.isEmpty()) {
      return false;
    }
    Law law = fit.law();
    Family family = law.family();
    double b10 = law.quantile(B10);
    double moved = other.get().quantile(B10);
    double b10Error = fit.fit().standardError(Target.quantile(family, B10, 1));
    double spreadShift = Math.abs(other.get().logSpread() - law.logSpread());
    if ((Math.abs(family.position(moved) - family.position(b10)) > b10Error
            && Math.abs(moved / b10 - 1) > HARMLESS_SHIFT)
        || spreadShift > Math.max(HARMLESS_SHIFT, fit.fit().standardError(Target.LOG_SPREAD))) {
      warnings.doubt(
          "The failures' ages are multiples of {}, and are fitted as exact. If each stands for the"
              + " period before it, the B10 life is {}, not {}{}. For ages recorded by period, set"
              + " the rounding (--rounding); for exact ones, set the resolution (--resolution) to 0.",
          step,
          rounded(moved),
          rounded(b10),
          spreadShift > HARMLESS_SHIFT
              ? Wording.fill(
                  ", and the shape {}, not {}", rounded(other.get().shape()), rounded(law.shape()))
              : "");
      return true;
    }
    return false;
  }

  private void ofBetterLaw(LawFit fit, LawFit best) {
    if (fit.aicc() > best.aicc() + FAR_WORSE) {
      warnings.add(
          "The {} law fits far better than the {} law: its AICc is {} lower. Consider that"
              + " distribution (--distribution).",
          best.law().family().label(),
          fit.law().family().label(),
          rounded(fit.aicc() - best.aicc(), 2));
    }
  }

  private void ofChoice(LawFit fit, LawComparison laws) {
    String chosen = fit.law().family().label();
    String unfitted =
        Arrays.stream(Family.values())
            .filter(family -> laws.fit(family).isEmpty())
            .map(Family::label)
            .collect(Collectors.joining(", "));
    boolean automatic = options.distribution() == Distribution.BEST;
    if (automatic && laws.fit(Family.WEIBULL).isEmpty()) {
      warnings.add(
          "The {} law was chosen, but these could not be compared with it: {}. {}",
          chosen,
          unfitted,
          laws.cause(Family.WEIBULL));
      return;
    }
    if (automatic) {
      warnings.note(
          "The {} law has the smallest AICc. Its limits do not allow for its having been chosen.",
          chosen);
    }
    if (!unfitted.isEmpty()) {
      warnings.note("These laws have no fit, for the cause in the comparison table: {}.", unfitted);
    }
  }

  private void ofMethod(LawFit fit) {
    LimitMethod used = fit.fit().method(options.limits());
    String failures = Wording.counted(census.failures(), "failure");
    if (used != options.limits()) {
      warnings.note(
          "With {}, {} limits are as exact as those asked for, and were used.",
          failures,
          used == LimitMethod.WALD ? "Wald" : "plain likelihood-ratio");
    } else if (used != LimitMethod.CORRECTED && census.failures() < ENOUGH_FOR_PLAIN) {
      warnings.note(
          "With {}, limits of this kind are too hopeful. Corrected limits (--limits) allow for that.",
          failures);
    }
    if (census.failures() < ENOUGH_FOR_CORRECTED && fit.fit().likelihood().spreadIsFree()) {
      warnings.add(
          "With only {}, the shape is poorly known and the limits are rough. If like units have"
              + " shown it, give the known shape (--shape).",
          failures);
    }
  }

  private static boolean isOpen(Family family, Limits limits) {
    return Double.isInfinite(limits.upper()) || Double.isInfinite(family.position(limits.lower()));
  }

  private static String rounded(double value) {
    return rounded(value, DIGITS);
  }

  private static String rounded(double value, int digits) {
    return Double.isFinite(value) ? Wording.number(value, digits) : "no bound";
  }
}
