package org.residua.knimetest;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.workflow.NodeOutPort;
import org.knime.core.util.FileUtil;
import org.knime.core.util.workflowalizer.NativeNodeMetadata;
import org.knime.core.util.workflowalizer.Workflowalizer;
import org.knime.core.util.workflowalizer.WorkflowalizerConfiguration;

/** Runs each saved workflow. Its images and views are left in {@code target/launch/plots}. */
class SavedWorkflowsTest {
  static List<String> workflows() {
    return Repository.list(Repository.WORKFLOWS).stream()
        .map(each -> each.getFileName().toString())
        .filter(Nodes::isWanted)
        .toList();
  }

  static List<String> examples() {
    return Repository.list(Repository.EXAMPLES).stream()
        .map(each -> each.getFileName().toString())
        .filter(file -> file.endsWith(".knwf"))
        .map(file -> file.replace(".knwf", ""))
        .filter(Nodes::isWanted)
        .toList();
  }

  @ParameterizedTest(allowZeroInvocations = true)
  @MethodSource("workflows")
  void givesTheExpectedResultsBeforeAndAfterSaving(String name) throws Exception {
    Path saved = Repository.WORKFLOWS.resolve(name);
    check(saved, new ExpectedResults(saved.resolve("expected.txt")));
  }

  @ParameterizedTest(allowZeroInvocations = true)
  @MethodSource("examples")
  void anExampleOpensReadyToRunAndGivesTheExpectedResults(String name, @TempDir Path workspace)
      throws Exception {
    FileUtil.unzip(Repository.EXAMPLES.resolve(name + ".knwf").toFile(), workspace.toFile());
    assertThat(Repository.list(workspace)).hasSize(1);
    Path saved = Repository.list(workspace).get(0);

    try (Workflow opened = Workflow.load(saved)) {
      for (WorkflowNode node : opened.nodes()) {
        assertThat(node.container().getNodeContainerState().isConfigured())
            .as(node.factory())
            .isTrue();
        assertThat(node.message()).as(node.factory()).isEmpty();
      }
    }
    check(
        saved,
        new ExpectedResults(Repository.ROOT.resolve("test-workflows/examples/" + name + ".txt")));
  }

  private static void check(Path saved, ExpectedResults expected) throws Exception {
    checkOrigin(saved);
    try (Workflow first = Workflow.load(saved)) {
      first.manager.executeAllAndWaitUntilDone();
      expected.check(first);
      try (Workflow second = first.saveAndReload()) {
        for (WorkflowNode node : first.nodes()) {
          if (node.isOurs() && node.isExecuted()) {
            checkPlot(saved.getFileName() + "-" + node.number(), node, second.node(node.number()));
            checkSpecs(second, second.node(node.number()));
          }
        }
        second.manager.resetAndConfigureAll();
        second.manager.executeAllAndWaitUntilDone();
        expected.check(second);
      }
    }
  }

  /** KNIME Hub reads a workflow so, and KNIME offers to install the features that it names. */
  private static void checkOrigin(Path saved) throws Exception {
    var metadata =
        Workflowalizer.readWorkflow(
            saved, WorkflowalizerConfiguration.builder().readNodes().build());
    assertThat(metadata.getCreatedBy().getMajor()).isEqualTo(5);
    assertThat(
            metadata.getNodes().stream()
                .map(
                    node ->
                        ((NativeNodeMetadata) node)
                            .getNodeAndBundleInformation()
                            .getFeatureSymbolicName()))
        .allMatch(Optional::isPresent)
        .contains(Optional.of(SavedOrigin.FEATURE));
  }

  private static void checkPlot(String name, WorkflowNode node, WorkflowNode reloaded)
      throws IOException {
    Path plots = Files.createDirectories(Repository.LAUNCH.resolve("plots"));
    Files.write(plots.resolve(name + ".png"), node.image());
    String library = "<script>" + node.viewFile("charts.js") + "</script>";
    Files.writeString(
        plots.resolve(name + ".html"), node.view().replace("</head>", library + "</head>"));
    assertThat(ImageIO.read(new ByteArrayInputStream(node.image())).getWidth()).isGreaterThan(500);
    assertThat(node.hasChart()).as("%s's view is a chart", name).isTrue();
    assertThat(reloaded.view().equals(node.view())).as("%s's view survives saving", name).isTrue();
  }

  /** The specs are known at configure, and the executed tables add domains to them. */
  private static void checkSpecs(Workflow workflow, WorkflowNode node) {
    workflow.manager.resetAndConfigureNode(node.container().getID());
    List<PortObjectSpec> promised =
        node.ports().stream().map(NodeOutPort::getPortObjectSpec).toList();
    assertThat(promised).doesNotContainNull();
    node.execute();
    for (int port = 0; port < promised.size(); port++) {
      if (node.ports().get(port).getPortObject() instanceof BufferedDataTable table) {
        assertThat(table.getSpec().equalStructure((DataTableSpec) promised.get(port))).isTrue();
        for (DataColumnSpec column : table.getSpec()) {
          if (new ResultTable(table)
              .numbers(column.getName()).stream().anyMatch(Objects::nonNull)) {
            assertThat(column.getDomain().hasBounds()).as("%s has bounds", column).isTrue();
          }
        }
      }
    }
  }
}
