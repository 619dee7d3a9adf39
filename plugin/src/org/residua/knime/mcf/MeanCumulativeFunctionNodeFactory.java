package org.residua.knime.mcf;

import java.util.List;
import org.knime.core.node.NodeFactory.NodeType;
import org.residua.knime.node.AnalysisNodeFactory;
import org.residua.knime.node.NodeDeclaration;

/** The Mean Cumulative Function node. Workflows store this class's name. */
public final class MeanCumulativeFunctionNodeFactory extends AnalysisNodeFactory {
  private static final NodeDeclaration NODE =
      new NodeDeclaration(
          "Mean Cumulative Function",
          "mcf.png",
          NodeType.Learner,
          "Estimates the repairs, or their cost, of a unit by age, and tests whether they come ever faster.",
          """
          <p>For units that are repaired and fail again: vehicles, compressors, patients with
          recurring attacks. The curve gives the mean number of repairs that a unit has had by each
          age, or their cost. A straight line means a steady rate, and a curve that bends upwards
          means that repairs come ever faster. The Summary tests for such a trend. With a group
          column, each group is also set against a reference group.</p>
          <p>The table needs a row for each repair, with the unit's ID and its age, and <b>a closing
          row for every unit</b>, with the last age at which it was watched. A unit that was never
          repaired has only that row. In the event column, a repair is the failure and a closing row
          is censored. A count is the number of repairs at one age or, for an ID with only a closing
          row, of like units.</p>
          <h3>Assumptions</h3>
          <ul>
          <li>Units are independent. They may differ in their rates, and one unit's repairs may
          depend on each other.</li>
          <li>When a unit is watched says nothing about its rate. If troublesome units are scrapped
          early, the later mean is too low.</li>
          <li>The limits hold at each age alone, and are rough with fewer than 30 units.</li>
          <li>The test of trend compares early with late repairs within each unit, so it sees little
          if each is watched only briefly. A bathtub shape can cancel out.</li>
          </ul>
          <h3>Method</h3>
          <p>Nelson's estimate with Lawless and Nadeau's robust variance, their test of two groups,
          and Laplace's test of trend with a robust variance.</p>
          """,
          "Each group's mean repairs or cost by age, or the groups' differences, with intervals.",
          List.of(
              "MCF",
              "recurrent events",
              "repairable systems",
              "repair cost",
              "warranty claims",
              "Laplace trend test"));

  /** Called by KNIME. */
  public MeanCumulativeFunctionNodeFactory() {
    super(NODE, new MeanCumulativeFunctionNodeModel());
  }
}
