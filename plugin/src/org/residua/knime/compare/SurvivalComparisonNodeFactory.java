package org.residua.knime.compare;

import java.util.List;
import org.knime.core.node.NodeFactory.NodeType;
import org.residua.knime.node.AnalysisNodeFactory;
import org.residua.knime.node.NodeDeclaration;

/** The Survival Comparison node. Workflows store this class's name. */
public final class SurvivalComparisonNodeFactory extends AnalysisNodeFactory {
  private static final NodeDeclaration NODE =
      new NodeDeclaration(
          "Survival Comparison",
          "compare.png",
          NodeType.Learner,
          "Tests whether groups differ in survival, and estimates by how much.",
          """
          <p>Compares up to 100 groups, such as suppliers, designs or treatments. The Test table
          says whether any differ, by the log-rank test or a weighted form of it. The Pairs table
          says which, with Holm's correction, and by how much: the hazard ratio, the difference in
          mean life up to an age tau, and the difference in survival at that age. The Difference
          table shows at which ages a group has more life left than the reference group, with a
          band that holds for all ages at once. Ordered groups, such as doses, can also be tested
          for a <b>trend</b>.</p>
          <p>The tests and hazard ratios use all ages, whatever tau is. To compare only the ages up
          to some limit, set the <b>end of follow-up</b>.</p>
          <p>If something else affects life and is spread unevenly over the groups, such as site or
          load, make it a <b>strata column</b>. The tests and hazard ratios then compare only like
          with like.</p>
          <h3>Assumptions</h3>
          <ul>
          <li>Units fail independently, and censoring and entry say nothing about a unit's remaining
          life. The groups may be censored differently.</li>
          <li>The weighting is chosen before the curves are seen. If the curves cross, the log-rank
          test can miss a large difference, and the hazard ratio is only an average.</li>
          <li>The chi-square p-values are too small if any group has few failures. The conclusion and
          Holm p-value then also rest on a simulation.</li>
          <li>A difference between groups does not show its cause.</li>
          </ul>
          <h3>Paper</h3>
          <p>The band extends that of Hall and Wellner, <i>Estimation of mean residual life</i>, to
          two samples. The log-rank and Peto tests agree with survdiff in R.</p>
          """,
          "The groups' survival curves with the test's p-value, or their differences in mean residual life.",
          List.of(
              "log-rank",
              "logrank",
              "Mantel-Cox",
              "Gehan",
              "Wilcoxon",
              "Tarone-Ware",
              "Peto",
              "Fleming-Harrington",
              "compare Kaplan-Meier curves",
              "hazard ratio",
              "trend",
              "restricted mean",
              "RMST",
              "stratified",
              "compare groups"));

  /** Called by KNIME. */
  public SurvivalComparisonNodeFactory() {
    super(NODE, new SurvivalComparisonNodeModel());
  }
}
