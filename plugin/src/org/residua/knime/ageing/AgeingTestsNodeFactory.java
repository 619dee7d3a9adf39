package org.residua.knime.ageing;

import java.util.List;
import org.knime.core.node.NodeFactory.NodeType;
import org.residua.knime.node.AnalysisNodeFactory;
import org.residua.knime.node.NodeDeclaration;

/** The Ageing Tests node. Workflows store this class's name. */
public final class AgeingTestsNodeFactory extends AnalysisNodeFactory {
  private static final NodeDeclaration NODE =
      new NodeDeclaration(
          "Ageing Tests",
          "ageing.png",
          NodeType.Learner,
          "Tests whether units wear out, and in which way, and draws the total-time-on-test plot.",
          """
          <p>Does it wear out, and how? The node tests a constant failure rate against three kinds
          of ageing, and against the opposite of each:</p>
          <ul>
          <li><b>Increasing failure rate</b> (IFR): each age is riskier than the one before.</li>
          <li><b>New better than used in expectation</b> (NBUE): a new unit has more life ahead than
          a used one. This is the most sensitive test for ordinary wear-out.</li>
          <li><b>Decreasing mean residual life</b> (DMRL): the life that remains shrinks with
          age.</li>
          </ul>
          <p>The total-time-on-test plot shows the same by eye. Without ageing the curve follows the
          diagonal. It arches above it under wear-out, and sags below it under early failures. A
          bathtub-shaped failure rate gives an S that starts below the diagonal, which all six tests
          can miss; set a <b>start time</b> after the early failures to test the later ages.</p>
          <p>The p-values come from simulated samples without ageing that are censored, entered and
          rounded as your data are. If the times are coarse, such as whole months, set the
          <b>rounding</b>. Each test has the significance level by itself, so choose the one that
          answers your question first. A result that is not significant does not show that there is
          no ageing.</p>
          <h3>Assumptions</h3>
          <ul>
          <li>Units fail independently, and those of one group have the same lifetime law. A mixture
          of makes or duties looks like early failures, and can hide wear-out.</li>
          <li>Censoring and entry say nothing about a unit's remaining life.</li>
          <li>All times are exact, or rounded to one step in one direction.</li>
          <li>Nothing is claimed of the ages after Tau, at which too few units were at risk.</li>
          </ul>
          <h3>Paper</h3>
          <p>Proposed at the end of section 3 of Kvam, Singh and Tiwari: <i>Nonparametric estimation
          of the survival function based on censored data with additional observations from the
          residual life distribution</i>.</p>
          """,
          "The scaled total-time-on-test curve of each group, against the diagonal of no ageing.",
          List.of(
              "wear-out",
              "aging",
              "IFR",
              "DFR",
              "NBUE",
              "DMRL",
              "TTT plot",
              "total time on test",
              "failure rate",
              "hazard",
              "bathtub",
              "infant mortality",
              "exponential"));

  /** Called by KNIME. */
  public AgeingTestsNodeFactory() {
    super(NODE, new AgeingTestsNodeModel());
  }
}
