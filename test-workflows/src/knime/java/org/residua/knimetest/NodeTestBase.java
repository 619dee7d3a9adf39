package org.residua.knimetest;

import java.io.IOException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.knime.core.data.DataTableSpec;

/**
 * Gives each test an empty workflow. The Survival Estimator stands for the code that nodes share.
 */
abstract class NodeTestBase {
  static final String SURVIVAL = "org.residua.knime.survival.SurvivalEstimatorNodeFactory";
  static final String BUILDER = "org.residua.knime.lifetimes.LifetimeBuilderNodeFactory";

  Workflow workflow;

  @BeforeEach
  void createWorkflow() throws IOException {
    workflow = Workflow.create();
  }

  @AfterEach
  void closeWorkflow() {
    workflow.close();
  }

  WorkflowNode survivalOf(DataTableSpec spec, Object[]... rows) throws Exception {
    return workflow.add(SURVIVAL, workflow.table(spec, rows));
  }

  WorkflowNode survivalOf(String csv) throws Exception {
    return workflow.add(SURVIVAL, workflow.csv("input" + workflow.nodes().size() + ".csv", csv));
  }
}
