package org.knime.core.data;

import java.util.Iterator;
import java.util.stream.Stream;
import org.knime.core.node.port.PortObjectSpec;

public final class DataTableSpec implements PortObjectSpec, Iterable<DataColumnSpec> {
  public DataTableSpec(DataColumnSpec... columns) {}

  public DataTableSpec(DataTableSpec left, DataTableSpec right) {}

  public static native String getUniqueColumnName(DataTableSpec spec, String name);

  public native int findColumnIndex(String name);

  public native DataColumnSpec getColumnSpec(int index);

  public native DataColumnSpec getColumnSpec(String name);

  public native int getNumColumns();

  @Override
  public native Iterator<DataColumnSpec> iterator();

  public native Stream<DataColumnSpec> stream();
}
