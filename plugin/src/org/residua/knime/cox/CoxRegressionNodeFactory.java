package org.residua.knime.cox;

import java.util.List;
import org.knime.core.node.NodeFactory.NodeType;
import org.residua.knime.node.AnalysisNodeFactory;
import org.residua.knime.node.NodeDeclaration;

/** The Cox Regression node. Workflows store this class's name. */
public final class CoxRegressionNodeFactory extends AnalysisNodeFactory {
  private static final NodeDeclaration NODE =
      new NodeDeclaration(
          "Cox Regression",
          "cox.png",
          NodeType.Learner,
          "Estimates by how much each covariate raises or lowers the failure rate, as hazard ratios.",
          """
          <p>Shows what shortens life, with the other covariates held fixed. A <b>hazard ratio</b> of
          2 means twice the failure rate at every age: for one unit more of a number, or for a level
          against its reference. No lifetime distribution is assumed. Connect the Model port to the
          Survival Predictor to forecast for each unit from its own covariates and age.</p>
          <p>For a <b>covariate that changes</b>, give a unit one row for each stretch of its life,
          with the age at which the stretch began in the entry column. Only the last row can be a
          failure.</p>
          <p>A model has at most 200 terms. A constant or collinear term is left out by name. Where a
          coefficient would run to infinity, as for a level without failures, the node says so and
          gives Firth's estimates. With a group column, each group gets a model of its own.</p>
          <h3>Assumptions</h3>
          <ul>
          <li>Each hazard ratio is the same at all ages. The Assumption table tests this, and the node
          warns if it fails.</li>
          <li>Each further unit of a number multiplies the failure rate by the same factor.</li>
          <li>Given the covariates, censoring and entry say nothing about a unit's remaining life.
          Rows fail independently, unless a unit ID column says which belong together.</li>
          <li>There are about ten failures or more for each term.</li>
          <li>A hazard ratio does not show a cause.</li>
          </ul>
          <h3>Papers</h3>
          <p>Cox (1972), with Efron's (1977) ties and Grambsch and Therneau's (1994) test. The results
          agree with coxph and cox.zph in R.</p>
          """,
          "A forest plot of the hazard ratios with their confidence limits.",
          List.of(
              "Cox",
              "proportional hazards",
              "hazard ratio",
              "survival regression",
              "risk factors",
              "covariates",
              "time-dependent",
              "forest plot",
              "concordance",
              "Firth",
              "coxph"));

  /** Called by KNIME, once for each node. */
  public CoxRegressionNodeFactory() {
    super(NODE, new CoxRegressionNodeModel());
  }
}
