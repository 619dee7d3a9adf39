package org.residua.knimetest;

import java.time.Duration;
import java.time.Period;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataColumnSpecCreator;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DataType;
import org.knime.core.data.RowKey;
import org.knime.core.data.def.BooleanCell;
import org.knime.core.data.def.DefaultRow;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.IntCell;
import org.knime.core.data.def.LongCell;
import org.knime.core.data.def.StringCell;
import org.knime.core.data.time.duration.DurationCellFactory;
import org.knime.core.data.time.period.PeriodCellFactory;
import org.knime.core.node.BufferedDataContainer;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.ExecutionContext;
import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;
import org.knime.node.RequirePorts;

/** A node for tests that gives a table of any column types. It cannot be saved. */
final class TableSourceFactory extends DefaultNodeFactory {
  TableSourceFactory(DataTableSpec spec, int size, IntFunction<Object[]> rows) {
    super(
        named("Table Source")
            .ports(ports -> ports.addOutputTable("Table", "The rows."))
            .model(
                model ->
                    model
                        .withoutParameters()
                        .configure((input, output) -> output.setOutSpec(0, spec))
                        .execute(
                            (input, output) ->
                                output.setOutData(
                                    0, write(input.getExecutionContext(), spec, size, rows)))));
  }

  /** The first steps of declaring a node that no user sees. */
  static RequirePorts named(String name) {
    return DefaultNode.create()
        .name(name)
        .icon("")
        .shortDescription(name)
        .fullDescription(name)
        .sinceVersion(5, 8, 0);
  }

  /** A spec from pairs of a name and a type. */
  static DataTableSpec columns(Object... pairs) {
    return new DataTableSpec(
        IntStream.range(0, pairs.length / 2)
            .mapToObj(
                i ->
                    new DataColumnSpecCreator((String) pairs[2 * i], (DataType) pairs[2 * i + 1])
                        .createSpec())
            .toArray(DataColumnSpec[]::new));
  }

  static Object[] row(Object... values) {
    return values;
  }

  private static BufferedDataTable write(
      ExecutionContext context, DataTableSpec spec, int size, IntFunction<Object[]> rows) {
    BufferedDataContainer container = context.createDataContainer(spec);
    for (int i = 0; i < size; i++) {
      List<DataCell> cells = Arrays.stream(rows.apply(i)).map(TableSourceFactory::cell).toList();
      container.addRowToTable(new DefaultRow(RowKey.createRowKey((long) i), cells));
    }
    container.close();
    return container.getTable();
  }

  private static DataCell cell(Object value) {
    if (value instanceof DataCell cell) {
      return cell;
    } else if (value instanceof Integer number) {
      return new IntCell(number);
    } else if (value instanceof Long number) {
      return new LongCell(number);
    } else if (value instanceof Double number) {
      return new DoubleCell(number);
    } else if (value instanceof Boolean flag) {
      return flag ? BooleanCell.TRUE : BooleanCell.FALSE;
    } else if (value instanceof Duration duration) {
      return DurationCellFactory.create(duration);
    } else if (value instanceof Period period) {
      return PeriodCellFactory.create(period);
    }
    return value == null ? DataType.getMissingCell() : new StringCell((String) value);
  }
}
