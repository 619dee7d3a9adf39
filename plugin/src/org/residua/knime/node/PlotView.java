package org.residua.knime.node;

import java.io.IOException;
import java.util.Base64;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataColumnSpecCreator;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.RowKey;
import org.knime.core.data.StringValue;
import org.knime.core.data.container.CloseableRowIterator;
import org.knime.core.data.def.DefaultRow;
import org.knime.core.data.def.StringCell;
import org.knime.core.node.BufferedDataContainer;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.port.PortObject;
import org.knime.node.DefaultView;
import org.knime.node.DefaultView.RequireViewParameters;
import org.knime.node.DefaultView.ViewInput;
import org.residua.analysis.plot.Plot;
import org.residua.analysis.plot.PlotArchive;
import org.residua.analysis.plot.PlotPage;

/**
 * One node's interactive view. The plot is kept in an internal table of one cell, which KNIME saves
 * with the workflow.
 */
@SuppressWarnings("restriction") // The public view API takes the internal Page.
final class PlotView {
  /**
   * KNIME gives a page no access to its node, but it does give that to the view's initial data,
   * which it computes before it tells the browser the page's address.
   */
  private volatile @Nullable ViewInput node;

  static BufferedDataTable store(Plot plot, ExecutionContext context) {
    BufferedDataContainer container =
        context.createDataContainer(
            new DataTableSpec(new DataColumnSpecCreator("Plot", StringCell.TYPE).createSpec()));
    String stored = Base64.getEncoder().encodeToString(PlotArchive.toBytes(plot));
    container.addRowToTable(new DefaultRow(RowKey.createRowKey(0L), new StringCell(stored)));
    container.close();
    return container.getTable();
  }

  DefaultView declare(RequireViewParameters view, String shows) {
    return view.withoutParameters()
        .description(shows + " Hover for values, zoom, and switch parts on and off in the legend.")
        .page(page -> page.fromString(this::html).relativePath("index.html"))
        .initialData(initial -> initial.data(this::attach));
  }

  private String attach(ViewInput input) {
    node = input;
    return "";
  }

  private String html() {
    ViewInput input = node;
    PortObject[] stored = input == null ? null : input.getInternalPortObjects();
    if (stored == null || stored.length == 0) {
      return "<!DOCTYPE html><p>Execute the node to see its plot.</p>";
    }
    try (CloseableRowIterator rows = ((BufferedDataTable) stored[0]).iterator()) {
      String text = ((StringValue) rows.next().getCell(0)).getStringValue();
      return PlotPage.html(PlotArchive.fromBytes(Base64.getDecoder().decode(text)));
    } catch (IOException e) {
      return "<!DOCTYPE html><p>The saved plot is damaged or from a later release of Residua."
          + " Reset the node and execute it again.</p>";
    }
  }
}
