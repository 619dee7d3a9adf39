package org.residua.knime.node;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeDescription;
import org.knime.core.node.NodeDialogPane;
import org.knime.core.node.NodeFactory;
import org.knime.core.node.NodeModel;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.webui.data.ApplyDataService;
import org.knime.core.webui.data.InitialDataService;
import org.knime.core.webui.data.RpcDataService;
import org.knime.core.webui.node.dialog.NodeDialog;
import org.knime.core.webui.node.dialog.NodeDialogFactory;
import org.knime.core.webui.node.dialog.SettingsType;
import org.knime.core.webui.node.dialog.defaultdialog.DefaultNodeDialog;
import org.knime.core.webui.node.dialog.defaultdialog.NodeParametersUtil;
import org.knime.core.webui.node.view.NodeView;
import org.knime.core.webui.node.view.NodeViewFactory;
import org.knime.core.webui.page.Page;
import org.residua.analysis.plot.PlotPage;
import org.residua.knime.parameters.PlotParameters;

/**
 * The base of every node's factory, and the one class that uses KNIME's internal API.
 *
 * <p>The public {@code DefaultNodeFactory} gives users wrong results. Copies of a node share their
 * factory, and it hands every view the data of the model that it made last. Its model also links
 * the row selection of all outputs to the first input, whose rows are other things. So this factory
 * keeps no state, and makes a {@link NodeInstance} for each node.
 */
@SuppressWarnings("restriction")
public abstract class AnalysisNodeFactory extends NodeFactory<NodeModel>
    implements NodeDialogFactory, NodeViewFactory<NodeModel> {
  private final NodeDeclaration declaration;
  private final AnalysisNodeModel<?> model;

  /** The factory of the node that is so declared and so executed. */
  protected AnalysisNodeFactory(NodeDeclaration declaration, AnalysisNodeModel<?> model) {
    // Lazily, since the description needs the fields.
    super(true);
    this.declaration = declaration;
    this.model = model;
    super.init();
  }

  @Override
  protected final NodeDescription createNodeDescription() {
    return declaration.describe(model);
  }

  @Override
  public final NodeModel createNodeModel() {
    return instanceOf(model);
  }

  private static <P extends PlotParameters> NodeInstance<P> instanceOf(AnalysisNodeModel<P> model) {
    return new NodeInstance<>(model, new Persistence<>(model.parametersClass()));
  }

  @Override
  public final NodeDialog createNodeDialog() {
    return new DefaultNodeDialog(SettingsType.MODEL, model.parametersClass());
  }

  @Override
  public final NodeView createNodeView(NodeModel node) {
    return new View((NodeInstance<?>) node);
  }

  @Override
  protected final int getNrNodeViews() {
    return 1;
  }

  @Override
  public final org.knime.core.node.@Nullable NodeView<NodeModel> createNodeView(
      int index, NodeModel node) {
    return null;
  }

  @Override
  protected final boolean hasDialog() {
    return false;
  }

  @Override
  protected final @Nullable NodeDialogPane createNodeDialogPane() {
    return null;
  }

  /** Makes, loads and saves a node's parameters, as KNIME's dialog does. */
  record Persistence<P extends PlotParameters>(Class<P> type) {
    P defaults() {
      return NodeParametersUtil.createSettings(type);
    }

    P guessedFrom(PortObjectSpec[] inputs) {
      return NodeParametersUtil.createSettings(type, inputs);
    }

    P load(NodeSettingsRO settings) throws InvalidSettingsException {
      return NodeParametersUtil.loadSettings(settings, type);
    }

    void save(P parameters, NodeSettingsWO settings) {
      NodeParametersUtil.saveSettings(type, parameters, settings);
    }
  }

  /**
   * One node's view. KNIME caches a page by the node's ID, which another node may inherit. So the
   * page is the same for all nodes, and the plot travels as its initial data. (A page from a file
   * would need the bundle unpacked.)
   */
  private record View(NodeInstance<?> node) implements NodeView {
    @Override
    public Page getPage() {
      return Page.create()
          .fromString(() -> file("index.html"))
          .relativePath("index.html")
          .addResourceFromString(() -> file("host.js"), "host.js")
          .addResourceFromString(PlotPage::library, "charts.js");
    }

    private static String file(String name) {
      try (InputStream in = View.class.getResourceAsStream("/view/" + name)) {
        return new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }

    @Override
    @SuppressWarnings("unchecked") // KNIME only turns the data into JSON.
    public <D> Optional<InitialDataService<D>> createInitialDataService() {
      return Optional.of(
          InitialDataService.builder(() -> (D) StoredPlot.viewData(node.getInternalPortObjects()))
              .build());
    }

    @Override
    public boolean canBeUsedInReport() {
      return true;
    }

    @Override
    public Optional<RpcDataService> createRpcDataService() {
      return Optional.empty();
    }

    @Override
    public <D> Optional<ApplyDataService<D>> createApplyDataService() {
      return Optional.empty();
    }

    @Override
    public void validateSettings(NodeSettingsRO settings) {}

    @Override
    public void loadValidatedSettingsFrom(NodeSettingsRO settings) {}
  }
}
