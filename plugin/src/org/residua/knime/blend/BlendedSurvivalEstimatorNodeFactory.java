package org.residua.knime.blend;

import java.util.List;
import org.knime.core.node.NodeFactory.NodeType;
import org.residua.knime.node.AnalysisNodeFactory;
import org.residua.knime.node.NodeDeclaration;

/** The Blended Survival Estimator node. Workflows store this class's name. */
public final class BlendedSurvivalEstimatorNodeFactory extends AnalysisNodeFactory {
  private static final NodeDeclaration NODE =
      new NodeDeclaration(
          "Blended Survival Estimator",
          "blend.png",
          NodeType.Learner,
          "Estimates the survival curve of a small sample by blending Kaplan-Meier with Nelson's curve.",
          """
          <p>Estimates the share of units that outlive each age, for samples of up to about 50 units.
          The Kaplan-Meier curve is nearly unbiased. Nelson's curve is on average closer to the truth,
          but lies too high at late ages. Their weighted mean, the column <b>Survival</b>, keeps most
          of that gain with less bias. The gain is a few percent, and fades in larger samples. For
          bands, quantiles and the mean life, use the Survival Estimator.</p>
          <p>The table also has the two curves themselves and, for comparison, a Buckley-James type
          curve, which replaces each censored time by the unit's expected lifetime. The Survival
          Predictor can read the table.</p>
          <h3>Assumptions</h3>
          <ul>
          <li>Units fail independently, and those of one group have the same lifetime law.</li>
          <li>Censoring and entry say nothing about a unit's remaining life.</li>
          <li>The intervals rest on large-sample theory, in which the blend has Kaplan-Meier's
          variance. The node warns when there are few failures.</li>
          <li>The Buckley-James curve needs all units to be observed from the same age. Under delayed
          entry it is missing; the other curves are not.</li>
          </ul>
          <h3>Paper</h3>
          <p>Lee, Cha and Jang's paper, in Korean, on a combined nonparametric estimator of
          reliability under random censoring. Its formula puts the weight on Kaplan-Meier, but the
          rows of its Tables 1 to 3 put it on Nelson. This node follows the formula, so the tables'
          row 0.4 is a Kaplan-Meier weight of 0.6.</p>
          """,
          "The blended curve of each group with its intervals; without groups, also Kaplan-Meier, Nelson and Buckley-James.",
          List.of(
              "Kaplan-Meier blend",
              "Nelson",
              "Fleming-Harrington",
              "Buckley-James",
              "small sample",
              "censored",
              "survival curve"));

  /** Called by KNIME. */
  public BlendedSurvivalEstimatorNodeFactory() {
    super(NODE, new BlendedSurvivalEstimatorNodeModel());
  }
}
