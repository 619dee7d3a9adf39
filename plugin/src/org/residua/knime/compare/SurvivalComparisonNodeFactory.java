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
          says which, with Holm's correction, and how much longer one lives than the other. The
          Difference table shows at which ages a group has more life left than the reference group,
          with a band that holds for all ages at once.</p>
          <p>If something else affects life and is spread unevenly over the groups, such as site or
          load, make it the <b>strata column</b>. The tests then compare only like with like.</p>
          <h3>Assumptions</h3>
          <ul>
          <li>Units fail independently, and censoring and entry say nothing about a unit's remaining
          life. The groups may be censored differently.</li>
          <li>The weighting is chosen before the curves are seen. If the curves cross, the log-rank
          test can miss a large difference.</li>
          <li>The chi-square p-values need about 10 expected failures in each group. For small data
          the conclusion also rests on a simulated p-value.</li>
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
              "Kaplan-Meier",
              "restricted mean",
              "RMST",
              "stratified",
              "compare groups"));

  /** Called by KNIME. */
  public SurvivalComparisonNodeFactory() {
    super(NODE, new SurvivalComparisonNodeModel());
  }
}
