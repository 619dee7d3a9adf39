package org.residua.analysis.model;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.residua.analysis.message.BadInputException;
import org.residua.analysis.message.Wording;
import org.residua.core.law.Family;
import org.residua.core.law.FittedLaw;
import org.residua.core.law.Law;

/** The Distribution Fitter's kind of {@link Model}: a part for each group, with its fitted law. */
public final class LawModel {
  /** The {@link Model#kind}. */
  public static final String KIND = "distribution";

  private static final String FAMILY = "distribution";
  private static final String SHAPE = "shape";
  private static final String SCALE = "scale";
  private static final String LOCATION_VARIANCE = "variance of location";
  private static final String COVARIANCE = "covariance";
  private static final String SPREAD_VARIANCE = "variance of log spread";
  private static final String FAILURES = "failures";
  private static final String UNITS = "units";
  private static final String YOUNGEST = "youngest age";
  private static final String OLDEST = "oldest age";
  private static final String FIT_P_VALUE = "fit p-value";
  private static final String ROUNDED_TO = "rounded to";

  private LawModel() {}

  /**
   * The values of a group's law. A group without one has {@link ModelValues#NONE}.
   *
   * @param fitPValue of the test of fit; NaN if there is none
   * @param roundedTo what {@link #roundedTo} gives back
   */
  public static ModelValues values(FittedLaw fitted, double fitPValue, double roundedTo) {
    Law law = fitted.law();
    return ModelValues.builder()
        .text(FAMILY, key(law.family()))
        .numbers(SHAPE, law.shape())
        .numbers(SCALE, law.scale())
        .numbers(LOCATION_VARIANCE, fitted.locationVariance())
        .numbers(COVARIANCE, fitted.covariance())
        .numbers(SPREAD_VARIANCE, fitted.spreadVariance())
        .numbers(FAILURES, (double) fitted.failures())
        .numbers(UNITS, (double) fitted.units())
        .numbers(YOUNGEST, fitted.youngest())
        .numbers(OLDEST, fitted.oldest())
        .numbers(FIT_P_VALUE, fitPValue)
        .numbers(ROUNDED_TO, roundedTo)
        .build();
  }

  /** A group's law; empty if none could be fitted to it. */
  public static Optional<FittedLaw> law(ModelValues values) {
    if (!values.has(FAMILY)) {
      return Optional.empty();
    }
    return Optional.of(
        new FittedLaw(
            new Law(family(values.text(FAMILY)), values.number(SHAPE), values.number(SCALE)),
            values.number(LOCATION_VARIANCE),
            values.number(COVARIANCE),
            values.number(SPREAD_VARIANCE),
            (long) values.number(FAILURES),
            (long) values.number(UNITS),
            values.number(YOUNGEST),
            values.number(OLDEST)));
  }

  /** The p-value of the test of fit of a group's law; NaN if there is none. */
  public static double fitPValue(ModelValues values) {
    return values.has(FIT_P_VALUE) ? values.number(FIT_P_VALUE) : Double.NaN;
  }

  /** The step of ages so coarse that fitting them as exact may have bent the law; otherwise 0. */
  public static double roundedTo(ModelValues values) {
    return values.has(ROUNDED_TO) ? values.number(ROUNDED_TO) : 0;
  }

  /** How a model table names a family. */
  static String key(Family family) {
    return family.name().toLowerCase(Locale.ROOT);
  }

  /** The inverse of {@link #key}. */
  static Family family(String key) {
    return Arrays.stream(Family.values())
        .filter(family -> key(family).equals(key))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    "The model table has the distribution {}, which this version of Residua does"
                        + " not know. Update Residua, or fit the model again.",
                    Wording.quoted(key)));
  }
}
