package org.residua.knimetest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.NodeDescription;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.workflow.ConnectionContainer;
import org.knime.core.node.workflow.FlowVariable;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.node.workflow.NodeOutPort;
import org.knime.core.node.workflow.VariableType;
import org.knime.core.node.workflow.WorkflowManager;
import org.osgi.framework.Version;

/** What holds for every node that the plugin registers. */
class EveryNodeTest {
  @ParameterizedTest
  @CsvSource({
    "Kaplan-Meier, survival",
    "reliability, survival",
    "B10, survival",
    "B10, quantile",
    "life expectancy, mrl",
    "wear-out, nbu",
    "wear-out, ageing",
    "log-rank, compare"
  })
  void isFoundByAKeyword(String keyword, String node) throws Exception {
    String factory =
        Nodes.factories().stream()
            .filter(each -> Nodes.shortName(each).equals(node))
            .findFirst()
            .orElseThrow();
    try (Workflow workflow = Workflow.create()) {
      assertThat(
              workflow.add(factory).container().getNode().invokeGetNodeDescription().getKeywords())
          .contains(keyword);
    }
  }

  @ParameterizedTest
  @MethodSource(Nodes.ALL)
  void isDescribed(String factory) throws Exception {
    try (Workflow workflow = Workflow.create()) {
      NativeNodeContainer node = workflow.add(factory).container();
      NodeDescription description = node.getNode().invokeGetNodeDescription();

      assertThat(node.getIcon().getPath()).startsWith("/icons/");
      assertThat(description.getShortDescription().orElseThrow()).endsWith(".");
      assertThat(description.getIntro().orElseThrow()).contains("Assumptions");
      assertThat(description.getOutportDescription(0)).contains("<li").doesNotContain("(--");
      assertThat(description.getDialogOptionGroups().get(0).getOptions())
          .isNotEmpty()
          .allSatisfy(option -> assertThat(option.getDescription()).isNotBlank());
    }
  }

  @ParameterizedTest
  @MethodSource(Nodes.ALL)
  void opensItsDialogWithAndWithoutInput(String factory) throws Exception {
    try (Workflow empty = Workflow.create();
        Workflow own = Workflow.ownOf(factory)) {
      for (WorkflowNode node : List.of(empty.add(factory), own.node(factory).execute())) {
        JsonNode dialog = node.dialog();
        assertThat(dialog.at("/schema/properties/model/properties").size()).isPositive();
        assertThat(dialog.at("/ui_schema/elements").findValuesAsText("label")).isNotEmpty();
        assertThat(dialog.at("/ui_schema/elements"))
            .allSatisfy(
                part ->
                    assertThat(part.path("type").asText())
                        .as(part.toString())
                        .isIn("Section", "SettingsSubPanelLayout"));
      }
    }
  }

  @ParameterizedTest
  @MethodSource(Nodes.ALL)
  void loadsTheSettingsOfEveryRelease(String factory) throws Exception {
    Set<String> keysInFixtures = new TreeSet<>();
    try (Workflow workflow = Workflow.create()) {
      WorkflowNode node = workflow.add(factory);
      for (Path fixture : fixtures(factory)) {
        Map<String, Object> saved = SettingsTree.leaves(SettingsTree.read(fixture));
        assertThat(node.load(SettingsTree.read(fixture)).settingsInUse())
            .containsAllEntriesOf(saved);
        keysInFixtures.addAll(saved.keySet());
      }
      assertThat(keysInFixtures)
          .as("a new setting needs a new fixture")
          .containsAll(node.settingsInUse().keySet());
    }
  }

  @ParameterizedTest
  @MethodSource(Nodes.ALL)
  void givesAnAbsentSettingItsDefault(String factory) throws Exception {
    try (Workflow workflow = Workflow.create()) {
      WorkflowNode node = workflow.add(factory);
      Map<String, Object> defaults = node.settingsInUse();
      Map<String, Object> saved = newestFixture(factory);

      assertThat(node.load(new NodeSettings("model")).settingsInUse()).isEqualTo(defaults);
      for (String key :
          defaults.keySet().stream().map(EveryNodeTest::wholeSetting).distinct().toList()) {
        if (!key.endsWith("_is_present")) {
          Map<String, Object> older = new TreeMap<>(saved);
          older
              .keySet()
              .removeIf(each -> wholeSetting(each).equals(key) || each.equals(key + "_is_present"));
          Map<String, Object> expected = new TreeMap<>(defaults);
          expected.putAll(older);
          assertThat(node.load(SettingsTree.of(older)).settingsInUse())
              .as("without %s", key)
              .isEqualTo(expected);
        }
      }
    }
  }

  @ParameterizedTest
  @MethodSource(Nodes.ALL)
  void takesEverySettingFromAFlowVariable(String factory) throws Exception {
    Map<String, Object> wanted = newestFixture(factory);
    try (Workflow workflow = Workflow.ownOf(factory)) {
      WorkflowNode node = workflow.node(factory);
      workflow.manager.addWorkflowVariables(
          false,
          wanted.entrySet().stream()
              .map(each -> variable(each.getKey(), each.getValue()))
              .toArray(FlowVariable[]::new));
      assertThat(node.execute().settingsInUse())
          .as("the fixture differs from the workflow")
          .isNotEqualTo(wanted);

      // As applying the dialog does, this saves the keys that an older workflow lacks.
      node.set().controlByVariables(wanted.keySet());

      assertThat(node.settingsInUse()).isEqualTo(wanted);
    }
  }

  @ParameterizedTest
  @MethodSource(Nodes.ALL)
  void givesEmptyTablesAndAWarningForEmptyInput(String factory) throws Exception {
    try (Workflow own = Workflow.ownOf(factory);
        Workflow workflow = Workflow.create()) {
      NativeNodeContainer original = own.node(factory).execute().container();
      assumeTrue(original.getNrInPorts() > 1, "The node has no input");
      WorkflowNode node = addWithEmptyInputs(workflow, own.node(factory));
      node.load(own.node(factory).settings());

      assertThat(node.execute().message()).isNotBlank();
      for (NodeOutPort port : node.ports()) {
        // A model without parts still has its header, by which it is known to be whole.
        if (port.getPortObject() instanceof BufferedDataTable table
            && !port.getPortName().equals("Model")) {
          assertThat(table.size()).as(port.getPortName()).isZero();
        }
      }
    }
  }

  @ParameterizedTest
  @MethodSource(Nodes.ALL)
  void isReadyToExecuteOnConnecting(String factory) throws Exception {
    try (Workflow own = Workflow.ownOf(factory);
        Workflow workflow = Workflow.create()) {
      WorkflowNode node = addWithEmptyInputs(workflow, own.node(factory).execute());

      assertThat(node.container().getNodeContainerState().isConfigured())
          .as(node.message())
          .isTrue();
    }
  }

  /** A column filter is saved whole, under keys that are KNIME's. */
  private static String wholeSetting(String key) {
    return key.replaceAll("/(mode|manualFilter|patternFilter|typeFilter)(/.*)?$", "");
  }

  /** A new node like the original, fed empty tables with the specs of the original's inputs. */
  private static WorkflowNode addWithEmptyInputs(Workflow workflow, WorkflowNode original)
      throws Exception {
    NativeNodeContainer container = original.container();
    WorkflowManager manager = container.getParent();
    List<WorkflowNode> inputs = new ArrayList<>();
    for (int port = 1; port < container.getNrInPorts(); port++) {
      ConnectionContainer link = manager.getIncomingConnectionFor(container.getID(), port);
      NodeOutPort source =
          manager.getNodeContainer(link.getSource()).getOutPort(link.getSourcePort());
      inputs.add(workflow.table((DataTableSpec) source.getPortObjectSpec()));
    }
    return workflow.add(original.factory(), inputs.toArray(WorkflowNode[]::new));
  }

  private static List<Path> fixtures(String factory) {
    return Repository.list(Repository.SETTINGS.resolve(Nodes.shortName(factory))).stream()
        .sorted(
            Comparator.comparing(
                file -> new Version(file.getFileName().toString().replace(".xml", ""))))
        .toList();
  }

  private static Map<String, Object> newestFixture(String factory) throws IOException {
    List<Path> all = fixtures(factory);
    return SettingsTree.leaves(SettingsTree.read(all.get(all.size() - 1)));
  }

  private static FlowVariable variable(String name, Object value) {
    if (value instanceof Boolean flag) {
      return new FlowVariable(name, VariableType.BooleanType.INSTANCE, flag);
    } else if (value instanceof List<?> texts) {
      return new FlowVariable(
          name, VariableType.StringArrayType.INSTANCE, texts.toArray(String[]::new));
    } else if (value instanceof Long number) {
      return new FlowVariable(name, VariableType.LongType.INSTANCE, number);
    } else if (value instanceof Integer number) {
      return new FlowVariable(name, number.intValue());
    }
    return value instanceof Double number
        ? new FlowVariable(name, number.doubleValue())
        : new FlowVariable(name, (String) value);
  }
}
