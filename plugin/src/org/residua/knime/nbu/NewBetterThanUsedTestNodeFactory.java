package org.residua.knime.nbu;

import java.util.List;
import org.knime.core.node.NodeFactory.NodeType;
import org.residua.knime.node.AnalysisNodeFactory;
import org.residua.knime.node.NodeDeclaration;

/** The New Better Than Used Test node. Workflows store this class's name. */
public final class NewBetterThanUsedTestNodeFactory extends AnalysisNodeFactory {
  private static final NodeDeclaration NODE =
      new NodeDeclaration(
          "New Better Than Used Test",
          "nbu.png",
          NodeType.Learner,
          "Tests whether new units outlast used ones, so that replacing by age can prevent failures.",
          """
          <p>Tests whether units wear out: whether a new unit is more likely to survive a further
          period than a used one of any age. Use it before you adopt a replacement age. With a
          constant failure rate, replacing a working unit gains nothing, and with early failures it
          does harm. To see in which way units age, use the Ageing Tests node.</p>
          <p>Read <b>Conclusion</b> and <b>P-value</b>. They come from simulated samples without
          ageing that are censored, entered and rounded as your data are. The paper's normal p-value
          is given for comparison only, since it finds wear-out far too often. If the times are
          coarse, such as whole months, set the <b>rounding</b>.</p>
          <p>A result that is not significant does not show that there is no wear-out: there may be
          too few failures, or the units may still be too young. In a very large sample, a
          significant result may be too slight to matter; compare Observed with Median without
          ageing.</p>
          <h3>Assumptions</h3>
          <ul>
          <li>Units fail independently, and those of one group have the same lifetime law. A mixture
          of makes or duties looks like early failures, and can hide wear-out.</li>
          <li>Censoring and entry say nothing about a unit's remaining life.</li>
          <li>All times are exact, or rounded to one step in one direction.</li>
          <li>The paper's variance needs units observed from one age, and fewer than half of them
          censored. The node warns otherwise; P-value needs neither.</li>
          </ul>
          <h3>Paper</h3>
          <p>Chen, Hollander and Langberg: <i>Testing whether new is better than used with randomly
          censored data</i>.</p>
          """,
          "Each group's statistic against its values in samples simulated without ageing.",
          List.of(
              "wear-out",
              "NBU",
              "NWU",
              "ageing",
              "aging",
              "exponential",
              "constant failure rate",
              "preventive replacement",
              "infant mortality",
              "Hollander-Proschan"));

  /** Called by KNIME. */
  public NewBetterThanUsedTestNodeFactory() {
    super(NODE, new NewBetterThanUsedTestNodeModel());
  }
}
