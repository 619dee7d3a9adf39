package org.residua.knime.predict;

import java.util.List;
import org.knime.core.node.NodeFactory.NodeType;
import org.residua.knime.node.AnalysisNodeFactory;
import org.residua.knime.node.NodeDeclaration;

/** The Survival Predictor node. Workflows store this class's name. */
public final class SurvivalPredictorNodeFactory extends AnalysisNodeFactory {
  private static final NodeDeclaration NODE =
      new NodeDeclaration(
          "Survival Predictor",
          "predict.png",
          NodeType.Predictor,
          "Predicts which units in service fail within a horizon, and how many.",
          """
          <p>Applies a survival curve to the units that are still in service. For each it appends
          the probability of failure within the <b>horizon</b>, given that it has survived so far,
          and its mean and median remaining life. Sort by the probability to rank units for
          replacement. Every row counts as a working unit, so filter out failed ones first.</p>
          <p>Summary and Total give the expected number of failures. Their <b>Lower</b> and
          <b>Upper</b> limits are for the number that will really fail, and include both chance and
          the curve's own uncertainty, which all units share. Plan spares on these.</p>
          <p>Connect the Curve port of the Survival Estimator or the Blended Survival Estimator as
          it is. A curve at chosen times, or one that was filtered or edited, is refused. Nothing is
          extrapolated: a unit whose horizon reaches past the end of the data gets no probability,
          and a warning counts such units.</p>
          <h3>Assumptions</h3>
          <ul>
          <li>The units will age as those behind the curve did, and their ages are in the curve's
          unit of time.</li>
          <li>They fail independently, and are not replaced within the horizon.</li>
          <li>The curve steps only at observed failures. If none falls within a unit's horizon, its
          probability is 0, which does not make it safe. Rank units on a horizon that spans several
          failures.</li>
          </ul>
          <h3>Paper</h3>
          <p>The curve and its variance are those of Kvam, Singh and Tiwari: <i>Nonparametric
          estimation of the survival function based on censored data with additional observations
          from the residual life distribution</i>.</p>
          """,
          "How each group's expected failures build up over the horizon, with prediction limits.",
          List.of(
              "forecast",
              "expected failures",
              "failure probability",
              "remaining useful life",
              "RUL",
              "life expectancy",
              "spares",
              "fleet",
              "replacement",
              "warranty",
              "conditional survival"));

  /** Called by KNIME. */
  public SurvivalPredictorNodeFactory() {
    super(NODE, new SurvivalPredictorNodeModel());
  }
}
