package org.residua.knime.table;

import org.knime.core.data.DataCell;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataColumnSpecCreator;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DataType;
import org.knime.core.data.RowKey;
import org.knime.core.data.def.BooleanCell;
import org.knime.core.data.def.DefaultRow;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.LongCell;
import org.knime.core.data.def.StringCell;
import org.knime.core.node.BufferedDataContainer;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.ExecutionContext;
import org.residua.analysis.table.Column;
import org.residua.analysis.table.Group;
import org.residua.analysis.table.OutputTable;
import org.residua.analysis.table.RowSink;
import org.residua.analysis.table.TableSpec;
import org.residua.core.Progress;

/** Streams an output table into a KNIME table, whose container works out the domains. */
public final class KnimeOutputTable implements RowSink {
  private static final int ROWS_PER_REPORT = 1024;

  private final BufferedDataContainer container;
  private final DataCell[] cells;
  private final long rowCount;
  private final Progress progress;
  private int column;
  private long row;

  private KnimeOutputTable(
      BufferedDataContainer container, int columns, long rowCount, Progress progress) {
    this.container = container;
    this.rowCount = rowCount;
    this.progress = progress;
    cells = new DataCell[columns];
  }

  /** KNIME's spec of a table, with the given type for its columns of groups. */
  public static DataTableSpec spec(TableSpec table, DataType groupType) {
    return new DataTableSpec(
        table.columns().stream()
            .map(each -> new DataColumnSpecCreator(each.name(), type(each, groupType)).createSpec())
            .toArray(DataColumnSpec[]::new));
  }

  /** Writes all rows. */
  public static BufferedDataTable write(
      OutputTable table, DataType groupType, ExecutionContext context, Progress progress) {
    DataTableSpec spec = spec(table.spec(), groupType);
    BufferedDataContainer container = context.createDataContainer(spec);
    try {
      table.writeTo(
          new KnimeOutputTable(container, spec.getNumColumns(), table.rowCount(), progress));
    } finally {
      container.close();
    }
    return container.getTable();
  }

  private static DataType type(Column column, DataType groupType) {
    return switch (column.type()) {
      case NUMBER -> DoubleCell.TYPE;
      case COUNT -> LongCell.TYPE;
      case TEXT -> StringCell.TYPE;
      case FLAG -> BooleanCell.TYPE;
      case GROUP -> groupType;
    };
  }

  @Override
  public void number(double value) {
    cells[column++] = new DoubleCell(value);
  }

  @Override
  public void count(long value) {
    cells[column++] = new LongCell(value);
  }

  @Override
  public void text(String value) {
    cells[column++] = new StringCell(value);
  }

  @Override
  public void flag(boolean value) {
    cells[column++] = value ? BooleanCell.TRUE : BooleanCell.FALSE;
  }

  @Override
  public void group(Group value) {
    cells[column++] = (DataCell) value.hostValue();
  }

  @Override
  public void missing() {
    cells[column++] = DataType.getMissingCell();
  }

  @Override
  public void endRow() {
    if (row % ROWS_PER_REPORT == 0) {
      progress.report((double) row / rowCount);
    }
    // The row copies the array.
    container.addRowToTable(new DefaultRow(RowKey.createRowKey(row++), cells));
    column = 0;
  }
}
