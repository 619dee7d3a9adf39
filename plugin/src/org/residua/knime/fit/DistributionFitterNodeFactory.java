package org.residua.knime.fit;

import java.util.List;
import org.knime.core.node.NodeFactory.NodeType;
import org.residua.knime.node.AnalysisNodeFactory;
import org.residua.knime.node.NodeDeclaration;

/** The Distribution Fitter node. Workflows store this class's name. */
public final class DistributionFitterNodeFactory extends AnalysisNodeFactory {
  private static final NodeDeclaration NODE =
      new NodeDeclaration(
          "Distribution Fitter",
          "fit.png",
          NodeType.Learner,
          "Weibull analysis: fits and tests six lifetime laws, and gives B-lives and a model for forecasts.",
          """
          <p>Fits a Weibull law, or one of five others, to lifetimes by maximum likelihood. It gives
          the parameters, the B10 life and other quantiles, and survival and the failure rate by
          age, with confidence limits that hold from five failures on. A law also reaches beyond the
          oldest unit seen: connect the <b>Model</b> table to the Survival Predictor for a
          forecast.</p>
          <p>Units may still be working, may have come under observation late, or may be known only
          to have failed between two inspections. With a <b>known shape</b> (Weibayes), one failure
          or none is enough.</p>
          <h3>Can the law be trusted?</h3>
          <p>All six laws are fitted and compared, and each is tested against the data's own curve,
          since the best of six can still be wrong. The node warns if the chosen law fails that test.
          Rows beyond the data are marked as extrapolated, and it warns if laws that fit about
          equally well disagree there by more than the limits allow.</p>
          <h3>Assumptions</h3>
          <ul>
          <li>Units fail independently, and those of one group follow one law of the chosen family.
          The limits do not allow for a wrong family.</li>
          <li>Censoring, entry and inspections say nothing about a unit's remaining life.</li>
          <li>A time is taken as the exact age. If failures are recorded by month or year, give each
          one's period as a lower and an upper end; the node warns where that matters.</li>
          </ul>
          """,
          "The probability plot: the data on the law's own paper, with the fitted line and its limits.",
          List.of(
              "Weibull",
              "Weibayes",
              "lognormal",
              "log-logistic",
              "exponential",
              "gamma",
              "life data",
              "parametric",
              "maximum likelihood",
              "probability plot",
              "goodness of fit",
              "B10",
              "MTTF",
              "interval-censored",
              "extrapolation"));

  /** Called by KNIME. */
  public DistributionFitterNodeFactory() {
    super(NODE, new DistributionFitterNodeModel());
  }
}
