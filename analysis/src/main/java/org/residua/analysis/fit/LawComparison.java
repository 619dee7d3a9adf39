package org.residua.analysis.fit;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.residua.core.NotEstimableException;
import org.residua.core.fit.LawFit;
import org.residua.core.fit.LawFitter;
import org.residua.core.law.Family;
import org.residua.core.law.Law;

/** Every family fitted to one sample, or the cause why it cannot be. */
public final class LawComparison {
  /** The data cannot tell apart two laws whose AICc differ by less than this. */
  private static final double ABOUT_AS_GOOD = 4;

  private static final double NEGLIGIBLE_BEFORE_ZERO = 0.001;

  private final Map<Family, LawFit> fits = new EnumMap<>(Family.class);
  private final Map<Family, String> causes = new EnumMap<>(Family.class);

  LawComparison(LawFitter fitter, ToDoubleFunction<Family> knownShape) {
    for (Family family : Family.values()) {
      try {
        fits.put(family, fitter.fit(family, knownShape.applyAsDouble(family)));
      } catch (NotEstimableException e) {
        causes.put(family, e.getMessage());
      }
    }
  }

  /** Fits all six, with their shapes estimated. */
  public static LawComparison of(LawFitter fitter) {
    return new LawComparison(fitter, family -> Double.NaN);
  }

  /** A family's fit, if its likelihood has a maximum. */
  public Optional<LawFit> fit(Family family) {
    return Optional.ofNullable(fits.get(family));
  }

  /** Why a family has no fit, in whole sentences; empty if it has one. */
  public String cause(Family family) {
    return causes.getOrDefault(family, "");
  }

  /** The fit of the smallest AICc. Where the units are too few for any, the simplest law's. */
  public Optional<LawFit> best() {
    return fits.values().stream()
        .min(
            Comparator.comparingDouble(LawFit::aicc)
                .thenComparingInt(fit -> fit.fit().freeParameters()));
  }

  /** False for a normal law that lets more than a negligible share fail before age 0. */
  static boolean isOfLifetimes(Law law) {
    return law.failed(0) < NEGLIGIBLE_BEFORE_ZERO;
  }

  /** The other laws of lifetimes that fit about as well as this one, or better. */
  List<Law> alternativesTo(LawFit chosen) {
    return fits.values().stream()
        .filter(fit -> fit != chosen && fit.aicc() <= chosen.aicc() + ABOUT_AS_GOOD)
        .map(LawFit::law)
        .filter(LawComparison::isOfLifetimes)
        .toList();
  }
}
