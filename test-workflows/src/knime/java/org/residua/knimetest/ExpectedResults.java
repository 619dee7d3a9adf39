package org.residua.knimetest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.knime.core.data.BooleanValue;
import org.knime.core.data.DataCell;
import org.knime.core.data.DoubleValue;

/**
 * A workflow's {@code expected.txt}. A line that starts with # names the source of the values below
 * it. Each other line starts with a node's number, and has one of these forms:
 *
 * <pre>
 * 2 | Curve | Group=a; Time=3 | Survival | 0.375 | 1e-9   a number, with its tolerance
 * 2 | Test | | Conclusion | wear out                      a part of a text; ? for a missing cell
 * 2 | Curve | rows | 53
 * 4 | Curve | same as | 2                                 equal to that port of node 2
 * 2 | warning | a part of the message
 * 2 | note | a part of a note in the view
 * 2 | quiet                                               no warning
 * 2 | error | a part of the message                       the node does not execute
 * </pre>
 */
final class ExpectedResults {
  private final List<String[]> lines;

  ExpectedResults(Path file) throws IOException {
    lines =
        Files.readAllLines(file).stream()
            .filter(line -> !line.isBlank() && !line.startsWith("#"))
            .map(line -> line.strip().split("\\s*\\|\\s*"))
            .toList();
    assertThat(lines).as(file.toString()).isNotEmpty();
  }

  void check(Workflow workflow) throws IOException {
    for (WorkflowNode node : workflow.nodes()) {
      String number = Integer.toString(node.number());
      boolean fails =
          lines.stream().anyMatch(line -> line[0].equals(number) && line[1].equals("error"));
      assertThat(node.isExecuted())
          .as("node %s executed (%s)", number, node.message())
          .isEqualTo(!fails);
    }
    for (String[] line : lines) {
      check(workflow, line);
    }
  }

  private static void check(Workflow workflow, String[] line) throws IOException {
    String where = String.join(" | ", line);
    WorkflowNode node = workflow.node(Integer.parseInt(line[0]));
    if (line[1].equals("warning") || line[1].equals("error")) {
      assertThat(node.message()).as(where).contains(line[2]).doesNotContain("(--");
      return;
    }
    if (line[1].equals("quiet")) {
      assertThat(node.message()).as(where).isEmpty();
      return;
    }
    if (line[1].equals("note")) {
      assertThat(node.message()).as(where).doesNotContain(line[2]);
      assertThat(node.view().contains(line[2])).as(where).isTrue();
      return;
    }
    ResultTable table = node.table(line[1]);
    if (line[2].equals("rows")) {
      assertThat(table.rows()).as(where).hasSize(Integer.parseInt(line[3]));
    } else if (line[2].equals("same as")) {
      assertThat(table.rows())
          .as(where)
          .isNotEmpty()
          .isEqualTo(workflow.node(Integer.parseInt(line[3])).table(line[1]).rows());
    } else if (table.cell(line[2], line[3]) instanceof DoubleValue number && line.length == 6) {
      assertThat(number.getDoubleValue())
          .as(where)
          .isCloseTo(Double.parseDouble(line[4]), within(Double.parseDouble(line[5])));
    } else {
      DataCell cell = table.cell(line[2], line[3]);
      assertThat(cell instanceof DoubleValue && !(cell instanceof BooleanValue))
          .as("%s is a number, so it needs a value and a tolerance", where)
          .isFalse();
      assertThat(cell.isMissing()).as("%s is missing", where).isEqualTo(line[4].equals("?"));
      assertThat(cell.toString()).as(where).contains(line[4]);
    }
  }
}
