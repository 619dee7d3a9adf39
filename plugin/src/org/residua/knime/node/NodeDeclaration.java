package org.residua.knime.node;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.knime.core.node.NodeFactory.NodeType;
import org.knime.core.node.port.image.ImagePortObject;
import org.knime.node.DefaultNode;
import org.knime.node.RequirePorts.PortsAdder;
import org.residua.analysis.message.Wording;
import org.residua.analysis.table.TableSpec;

/**
 * All that tells one node from another but its model. Descriptions are XML fragments in the markup
 * of KNIME's node descriptions.
 *
 * @param icon the name of a file in the bundle's folder of icons
 * @param summary one sentence
 * @param description when to use the node, its assumptions and its paper
 * @param plot what the plot shows
 */
public record NodeDeclaration(
    String name,
    String icon,
    NodeType type,
    String summary,
    String description,
    String plot,
    List<String> keywords) {
  private static final List<String> COMMON_KEYWORDS =
      List.of("Residua", "survival", "reliability", "lifetime", "time to event");

  /** The node for one factory. It cannot be shared, since it holds that node's view. */
  public DefaultNode with(AnalysisNodeModel<?> model) {
    return DefaultNode.create()
        .name(name)
        .icon("/icons/" + icon)
        .shortDescription(summary)
        .fullDescription(description)
        .sinceVersion(5, 8, 0)
        .ports(ports -> addPorts(ports, model))
        .model(
            steps ->
                steps
                    .parametersClass(model.parametersClass())
                    .configure(model::configure)
                    .execute(model::execute))
        .addView(view -> new PlotView().declare(view, plot))
        .nodeType(type)
        .keywords(
            Stream.concat(keywords.stream(), COMMON_KEYWORDS.stream()).toArray(String[]::new));
  }

  private void addPorts(PortsAdder ports, AnalysisNodeModel<?> model) {
    model.inputPorts().forEach(port -> ports.addInputTable(port.name(), port.description()));
    for (TableSpec table : model.describedTables()) {
      ports.addOutputTable(title(table.name()), describe(table));
    }
    ports.addOutputPort("Plot", plot + " A PNG image.", ImagePortObject.TYPE);
  }

  /** A table's name as a port's. One without a vowel is an abbreviation. */
  private static String title(String name) {
    int capitals = name.matches("[^aeiou]+") ? name.length() : 1;
    return name.substring(0, capitals).toUpperCase(Locale.ROOT) + name.substring(capitals);
  }

  private static String describe(TableSpec table) {
    return table.columns().stream()
        .map(
            each ->
                "<li><b>" + escape(each.name()) + "</b>: " + escape(each.description()) + "</li>")
        .collect(
            Collectors.joining(
                "",
                escape(table.description())
                    + " A column that belongs to a setting appears only with that setting.<ul>",
                "</ul>"));
  }

  private static String escape(String text) {
    return Wording.forDialog(text).replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }
}
