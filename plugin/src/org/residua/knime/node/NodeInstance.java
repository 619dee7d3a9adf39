package org.residua.knime.node;

import java.io.File;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeModel;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectHolder;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.port.PortType;
import org.knime.core.node.port.PortTypeRegistry;
import org.knime.core.node.port.image.ImagePortObject;
import org.knime.core.node.property.hilite.HiLiteHandler;
import org.residua.analysis.table.TableSpec;
import org.residua.knime.node.AnalysisNodeFactory.Persistence;
import org.residua.knime.parameters.PlotParameters;

/**
 * One node in a workflow: its parameters, the plot of its last execution and its row selections.
 *
 * @param <P> the node's parameters
 */
final class NodeInstance<P extends PlotParameters> extends NodeModel implements PortObjectHolder {
  private final AnalysisNodeModel<P> model;
  private final Persistence<P> persistence;
  private final List<TableSpec> tables;
  private final List<HiLiteHandler> selections;
  private @Nullable P parameters;
  private volatile PortObject[] storedPlot = {};

  NodeInstance(AnalysisNodeModel<P> model, Persistence<P> persistence) {
    this(model, persistence, model.describedTables());
  }

  private NodeInstance(
      AnalysisNodeModel<P> model, Persistence<P> persistence, List<TableSpec> tables) {
    super(ports(model.inputPorts().size()), ports(tables.size(), ImagePortObject.TYPE));
    this.model = model;
    this.persistence = persistence;
    this.tables = tables;
    selections = Stream.generate(HiLiteHandler::new).limit(tables.size() + 1L).toList();
  }

  private static PortType[] ports(int tables, PortType... more) {
    PortType table = PortTypeRegistry.getInstance().getPortType(BufferedDataTable.class);
    return Stream.concat(Collections.nCopies(tables, table).stream(), Stream.of(more))
        .toArray(PortType[]::new);
  }

  @Override
  protected PortObjectSpec[] configure(PortObjectSpec[] inputs) throws InvalidSettingsException {
    if (parameters == null) {
      parameters = persistence.guessedFrom(inputs);
      parameters.validate();
    }
    model.notice(parameters).ifPresent(this::setWarningMessage);
    return model.configure(parameters, Stream.of(inputs).map(DataTableSpec.class::cast).toList());
  }

  @Override
  protected PortObject[] execute(PortObject[] inputs, ExecutionContext context) throws Exception {
    P own = Objects.requireNonNull(parameters);
    List<BufferedDataTable> data = Stream.of(inputs).map(BufferedDataTable.class::cast).toList();
    Execution.Result result = new Execution(context, data).run(model, own);
    storedPlot = result.storedPlot();
    result.warning().ifPresent(this::setWarningMessage);
    return result.outputs();
  }

  /** Selecting a row selects the input's row of that key only where it is the same unit. */
  @Override
  protected HiLiteHandler getOutHiLiteHandler(int port) {
    OptionalInt input = port < tables.size() ? tables.get(port).appendedTo() : OptionalInt.empty();
    return input.isPresent() ? getInHiLiteHandler(input.getAsInt()) : selections.get(port);
  }

  @Override
  protected void reset() {
    storedPlot = new PortObject[0];
  }

  @Override
  public PortObject[] getInternalPortObjects() {
    return storedPlot;
  }

  @Override
  public void setInternalPortObjects(PortObject @Nullable [] objects) {
    storedPlot = objects == null ? new PortObject[0] : objects;
  }

  @Override
  protected void saveSettingsTo(NodeSettingsWO settings) {
    // A node without input saves the defaults, and still guesses once it is connected.
    persistence.save(parameters == null ? persistence.defaults() : parameters, settings);
  }

  @Override
  protected void validateSettings(NodeSettingsRO settings) throws InvalidSettingsException {
    persistence.load(settings).validate();
  }

  @Override
  protected void loadValidatedSettingsFrom(NodeSettingsRO settings)
      throws InvalidSettingsException {
    parameters = persistence.load(settings);
  }

  @Override
  protected void loadInternals(File folder, ExecutionMonitor monitor) {}

  @Override
  protected void saveInternals(File folder, ExecutionMonitor monitor) {}
}
