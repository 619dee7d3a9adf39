package org.residua.knimetest;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.workflow.ConnectionContainer;
import org.knime.core.node.workflow.MetaNodeTemplateInformation;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.node.workflow.NodeID;
import org.knime.core.node.workflow.SubNodeContainer;
import org.knime.core.node.workflow.WorkflowAnnotationID;
import org.knime.core.node.workflow.WorkflowCopyContent;
import org.knime.core.node.workflow.WorkflowLoadHelper;
import org.knime.core.node.workflow.WorkflowManager;
import org.knime.core.node.workflow.WorkflowPersistor;

/** Copies of a node share their factory and may inherit a node ID, but each shows its own plot. */
class ComponentViewsTest {
  /** A node, alone in a component, whose title tells it from its copies. */
  private record Component(WorkflowManager parent, NodeID id, String factory) {
    static Component around(Workflow workflow, String factory) {
      WorkflowManager manager = workflow.manager;
      NodeID[] node = {workflow.node(factory).container().getID()};
      NodeID id =
          manager
              .collapseIntoMetaNode(node, new WorkflowAnnotationID[0], "Component")
              .getCollapsedMetanodeID();
      manager.convertMetaNodeToSubNode(id);
      return new Component(manager, id, factory);
    }

    SubNodeContainer container() {
      return (SubNodeContainer) parent.getNodeContainer(id);
    }

    WorkflowNode node() {
      return container().getWorkflowManager().getNodeContainers().stream()
          .map(each -> new WorkflowNode((NativeNodeContainer) each))
          .filter(each -> each.factory().equals(factory))
          .findFirst()
          .orElseThrow();
    }

    WorkflowCopyContent content() {
      return WorkflowCopyContent.builder().setNodeIDs(id).setIncludeInOutConnections(false).build();
    }

    /** A copy with the same inputs. */
    Component copy() {
      NodeID copy = parent.copyFromAndPasteHere(parent, content()).getNodeIDs()[0];
      connect(copy, inputs());
      return new Component(parent, copy, factory);
    }

    Component cutAndPaste() {
      List<ConnectionContainer> inputs = inputs();
      WorkflowPersistor clipboard = parent.copy(content());
      parent.removeNode(id);
      NodeID pasted = parent.paste(clipboard).getNodeIDs()[0];
      connect(pasted, inputs);
      return new Component(parent, pasted, factory);
    }

    /** Saves it as a template, and links it to that. */
    void share(Path template) throws Exception {
      var saved = container().saveAsTemplate(template.toFile(), new ExecutionMonitor(), null);
      parent.setTemplateInformation(id, saved.createLink(template.toUri()));
    }

    void updateLinks() throws Exception {
      var helper = new WorkflowLoadHelper(true, parent.getContextV2());
      assertThat(parent.checkUpdateMetaNodeLink(id, helper)).as("the link has an update").isTrue();
      parent.updateMetaNodeLinks(helper, true, new ExecutionMonitor());
    }

    /** Executes the node under this title. */
    Component titled(String title) throws Exception {
      node().set(TITLE, title);
      parent.executeAllAndWaitUntilDone();
      return this;
    }

    void assertShows(String title) throws IOException {
      WorkflowNode node = node();
      assertThat(node.isExecuted()).as(node.message()).isTrue();
      assertThat(node.viewFile(""))
          .as("the framed page is the same for all nodes")
          .contains("host.js")
          .doesNotContain(title);
      assertThat(node.view().contains(title)).as("the view is titled %s", title).isTrue();
      assertThat(Base64.getDecoder().decode(node.viewData().get("image").asText()))
          .isEqualTo(node.image());
    }

    private List<ConnectionContainer> inputs() {
      return List.copyOf(parent.getIncomingConnectionsFor(id));
    }

    private void connect(NodeID target, List<ConnectionContainer> inputs) {
      inputs.forEach(
          each ->
              parent.addConnection(
                  each.getSource(), each.getSourcePort(), target, each.getDestPort()));
    }
  }

  private static final String TITLE = "plotSettings/title";

  @ParameterizedTest
  @MethodSource(Nodes.ALL)
  void copiesAndLinkedInstancesShowTheirOwnPlots(String factory) throws Exception {
    try (Workflow workflow = Workflow.ownOf(factory)) {
      Component first = Component.around(workflow, factory).titled("Alpha one");
      Component second = first.copy().titled("Beta two");
      first.assertShows("Alpha one");
      second.assertShows("Beta two");

      Path template = workflow.folder.resolveSibling("shared");
      first.share(template);
      Component third = first.copy();
      shareALaterVersion(second, template);
      first.updateLinks();

      first.titled("Gamma three");
      third.titled("Delta four");
      first.assertShows("Gamma three");
      third.assertShows("Delta four");
    }
  }

  @ParameterizedTest
  @MethodSource(Nodes.ALL)
  void aComponentKeepsItsPlotWhenSharedMovedOrUpdated(String factory) throws Exception {
    try (Workflow workflow = Workflow.ownOf(factory)) {
      Path template = workflow.folder.resolveSibling("shared");
      Component component = Component.around(workflow, factory).titled("Alpha one");
      component.share(template);
      component.assertShows("Alpha one");

      Component pasted = component.cutAndPaste();
      workflow.manager.executeAllAndWaitUntilDone();
      pasted.assertShows("Alpha one");

      Component editor = pasted.copy();
      workflow.manager.setTemplateInformation(editor.id(), MetaNodeTemplateInformation.NONE);
      shareALaterVersion(editor.titled("Beta two"), template);
      pasted.updateLinks();
      workflow.manager.executeAllAndWaitUntilDone();
      pasted.assertShows("Beta two");
    }
  }

  @Test
  void linkedInstancesFedDifferentTablesShowDifferentPlots() throws Exception {
    try (Workflow workflow = Workflow.create()) {
      WorkflowNode north = workflow.csv("north.csv", "time,site\n1,North\n2,North\n");
      WorkflowNode south = workflow.csv("south.csv", "time,site\n5,South\n7,South\n");
      workflow.add(NodeTestBase.SURVIVAL, north).set("groupColumn", "site");
      Component first = Component.around(workflow, NodeTestBase.SURVIVAL);
      Component editor = first.copy();
      Path template = workflow.folder.resolveSibling("shared");
      first.share(template);
      Component second = first.copy();
      workflow.manager.addConnection(south.container().getID(), 1, second.id(), 1);
      shareALaterVersion(editor, template);

      first.updateLinks();
      workflow.manager.executeAllAndWaitUntilDone();

      assertThat(first.node().view()).contains("North").doesNotContain("South");
      assertThat(second.node().view()).contains("South").doesNotContain("North");
    }
  }

  /** KNIME tells versions of a template apart by their time, in whole seconds. */
  private static void shareALaterVersion(Component component, Path template) throws Exception {
    Thread.sleep(1001 - System.currentTimeMillis() % 1000);
    component.container().saveAsTemplate(template.toFile(), new ExecutionMonitor(), null);
  }
}
