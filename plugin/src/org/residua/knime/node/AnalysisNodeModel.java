package org.residua.knime.node;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.image.png.PNGImageContent;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.KNIMEException;
import org.knime.core.node.port.image.ImagePortObject;
import org.knime.core.node.port.image.ImagePortObjectSpec;
import org.knime.node.DefaultModel.ConfigureInput;
import org.knime.node.DefaultModel.ConfigureOutput;
import org.knime.node.DefaultModel.ExecuteInput;
import org.knime.node.DefaultModel.ExecuteOutput;
import org.knime.node.parameters.NodeParameters;
import org.residua.analysis.Report;
import org.residua.analysis.message.BadInputException;
import org.residua.analysis.message.Wording;
import org.residua.analysis.plot.Plot;
import org.residua.analysis.plot.PlotImage;
import org.residua.analysis.table.OutputTable;
import org.residua.analysis.table.TableSpec;
import org.residua.core.Progress;
import org.residua.knime.table.KnimeInputTable;
import org.residua.knime.table.KnimeOutputTable;

/**
 * Configures and executes a node that runs one analysis. The output ports are the analysis' tables,
 * then its plot. A model has no state; KNIME keeps the parameters.
 *
 * @param <P> the node's parameters
 */
public abstract class AnalysisNodeModel<P extends NodeParameters> {
  private static final double ANALYSIS_SHARE = 0.5;
  private static final double TABLES_SHARE = 0.45;

  private final Class<P> parametersClass;
  private final List<InputPort> inputPorts;

  /** An input port, as the node's description shows it. */
  public record InputPort(String name, String description) {}

  /** A model with these parameters and input tables. */
  protected AnalysisNodeModel(Class<P> parametersClass, InputPort... inputPorts) {
    this.parametersClass = parametersClass;
    this.inputPorts = List.of(inputPorts);
  }

  /**
   * Translates the parameters, and checks them against the input specs.
   *
   * @throws BadInputException if they are out of range or do not fit the input
   */
  protected abstract AnalysisSetup setup(P parameters, List<DataTableSpec> inputs);

  /** The output tables with every column that they can have. They name and describe the ports. */
  protected abstract List<TableSpec> describedTables();

  /** A warning to show until the node is executed or its dialog applied. */
  protected Optional<String> notice(P parameters) {
    return Optional.empty();
  }

  final Class<P> parametersClass() {
    return parametersClass;
  }

  final List<InputPort> inputPorts() {
    return inputPorts;
  }

  final void configure(ConfigureInput input, ConfigureOutput output)
      throws InvalidSettingsException {
    P parameters = input.getParameters();
    List<DataTableSpec> specs =
        IntStream.range(0, inputPorts.size()).mapToObj(input::getInTableSpec).toList();
    try {
      notice(parameters).ifPresent(output::setWarningMessage);
      AnalysisSetup setup = setup(parameters, specs);
      List<TableSpec> tables = setup.analysis().tables();
      for (int port = 0; port < tables.size(); port++) {
        output.setOutSpec(port, KnimeOutputTable.spec(tables.get(port), setup.groupType(), specs));
      }
      output.setOutSpec(tables.size(), imageSpec());
    } catch (BadInputException e) {
      throw new InvalidSettingsException(Wording.forDialog(e.getMessage()), e);
    }
  }

  final void execute(ExecuteInput input, ExecuteOutput output)
      throws CanceledExecutionException, KNIMEException {
    try {
      run(input, output);
    } catch (BadInputException e) {
      throw new KNIMEException(Wording.forDialog(e.getMessage()), e);
    } catch (CancellationException e) {
      throw new CanceledExecutionException();
    } catch (OutOfMemoryError e) {
      throw new KNIMEException(
          "KNIME has too little memory for this table. Reduce it with GroupBy to one row for each"
              + " time and event, with a count column, or raise -Xmx in knime.ini.",
          e);
    }
  }

  private void run(ExecuteInput input, ExecuteOutput output) throws CanceledExecutionException {
    ExecutionContext context = input.getExecutionContext();
    Progress progress = fraction -> report(context, fraction);
    List<BufferedDataTable> inputs =
        IntStream.range(0, inputPorts.size()).mapToObj(input::getInTable).toList();
    P parameters = input.getParameters();
    AnalysisSetup setup =
        setup(parameters, inputs.stream().map(BufferedDataTable::getDataTableSpec).toList());

    context.setMessage("Analysing");
    Report report = analyse(setup, inputs, progress.part(0, ANALYSIS_SHARE));

    context.setMessage("Writing tables");
    Progress writing = progress.part(ANALYSIS_SHARE, ANALYSIS_SHARE + TABLES_SHARE);
    double allRows = Math.max(1, report.tables().stream().mapToLong(OutputTable::rowCount).sum());
    long written = 0;
    int port = 0;
    for (OutputTable table : report.tables()) {
      Progress own = writing.part(written / allRows, (written + table.rowCount()) / allRows);
      output.setOutData(
          port++, KnimeOutputTable.write(table, setup.groupType(), inputs, context, own));
      written += table.rowCount();
    }

    context.setMessage("Drawing");
    Plot plot = report.plot().get();
    List<String> warnings = new ArrayList<>(report.warnings());
    PNGImageContent image = new PNGImageContent(draw(plot, warnings));
    output.setOutData(port, new ImagePortObject(image, imageSpec()));
    output.setInternalData(PlotView.store(plot, context));
    if (!warnings.isEmpty()) {
      output.setWarningMessage(Wording.forDialog(String.join("\n", warnings)));
    }
  }

  /** A server without fonts can draw no image, which must not cost it the tables. */
  private static byte[] draw(Plot plot, List<String> warnings) {
    try {
      return PlotImage.png(plot);
    } catch (IllegalStateException e) {
      warnings.add(e.getMessage() + " The Plot port holds only a placeholder.");
    }
    try (InputStream icon = AnalysisNodeModel.class.getResourceAsStream("/icons/residua.png")) {
      return Objects.requireNonNull(icon).readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Report analyse(
      AnalysisSetup setup, List<BufferedDataTable> inputs, Progress progress) {
    List<KnimeInputTable> open = new ArrayList<>();
    try {
      for (int port = 0; port < inputs.size(); port++) {
        List<String> columns = setup.usedColumns().get(port);
        open.add(new KnimeInputTable(inputs.get(port), columns, setup.durationUnit()));
      }
      return setup.analysis().run(List.copyOf(open), progress);
    } finally {
      open.forEach(KnimeInputTable::close);
    }
  }

  private static void report(ExecutionContext context, double fraction) {
    try {
      context.checkCanceled();
    } catch (CanceledExecutionException e) {
      throw new CancellationException();
    }
    context.setProgress(fraction);
  }

  private static ImagePortObjectSpec imageSpec() {
    return new ImagePortObjectSpec(PNGImageContent.TYPE);
  }
}
