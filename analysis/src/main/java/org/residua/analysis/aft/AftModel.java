package org.residua.analysis.aft;

import java.util.List;
import org.residua.analysis.model.ModelValues;
import org.residua.analysis.regression.FittedRegression;
import org.residua.analysis.regression.RegressionSample;
import org.residua.core.aft.LifeRegression;
import org.residua.core.law.Family;
import org.residua.core.law.Law;
import org.residua.core.predict.LawHazard;
import org.residua.core.regression.HazardModel;

/** An accelerated life model in the model table: its covariates, its coefficients and its law. */
public final class AftModel {
  /** The kind of such a model. */
  public static final String KIND = "aft";

  private AftModel() {}

  /** Reads one group's part of a model of this kind. */
  public static FittedRegression read(ModelValues values) {
    Law law =
        new Law(
            Family.valueOf(values.text("distribution")),
            values.number("shape"),
            values.number("scale"));
    HazardModel model =
        new LawHazard(
            law,
            FittedRegression.coefficients(values),
            FittedRegression.covariance(values),
            values.number("youngest"),
            values.number("oldest"));
    return new FittedRegression(values, recording -> model);
  }

  static ModelValues store(RegressionSample sample, LifeRegression fit) {
    Law law = fit.centralLaw();
    return FittedRegression.store(
            sample, List.of(), fit.centres(), fit.coefficients(), fit.covariance())
        .text("distribution", law.family().name())
        .numbers("shape", law.shape())
        .numbers("scale", law.scale())
        .numbers("youngest", fit.census().youngest())
        .numbers("oldest", fit.census().oldest())
        .build();
  }
}
