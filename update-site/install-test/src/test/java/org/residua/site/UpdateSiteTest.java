package org.residua.site;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.Bundle;

/** Checks the zipped update site, and the Equinox into which the p2 director has installed it. */
class UpdateSiteTest {
  private static final Path ZIP = Path.of(System.getProperty("site.zip"));
  private static final Path PLUGINS = Path.of(System.getProperty("site.installation"), "plugins");

  @Test
  void holdsOurBundlesAndCommonsMathButNothingOfKnime() throws IOException {
    try (ZipFile zip = new ZipFile(ZIP.toFile())) {
      List<String> artifacts =
          zip.stream()
              .map(ZipEntry::getName)
              .filter(name -> name.matches("(plugins|features)/.+"))
              .map(name -> name.substring(0, name.indexOf('_')))
              .toList();
      assertThat(artifacts)
          .containsExactlyInAnyOrder(
              "features/org.residua.knime.feature",
              "plugins/org.residua.knime",
              "plugins/org.residua.analysis",
              "plugins/org.residua.core",
              "plugins/org.apache.commons.math3");
    }
  }

  @Test
  void everyFactoryIsFoundThroughTheExtensionRegistryAndLoads(@TempDir Path storage)
      throws Exception {
    try (Equinox equinox = new Equinox(PLUGINS, storage)) {
      Bundle nodes = equinox.bundle("org.residua.knime");
      List<String> registered =
          equinox.attributes(nodes, "org.knime.workbench.repository.nodes", "factory-class");

      assertThat(registered).contains("org.residua.knime.survival.SurvivalEstimatorNodeFactory");
      assertThat(registered).containsExactlyInAnyOrderElementsOf(factoriesInTheJar());
      for (String name : registered) {
        Class<?> factory = nodes.loadClass(name);
        assertThat(Modifier.isPublic(factory.getConstructor().getModifiers())).isTrue();
        assertThat(factory.getSuperclass().getName())
            .isEqualTo("org.residua.knime.node.AnalysisNodeFactory");
      }
    }
  }

  @Test
  void theAnalysisBundleBringsItsChartLibraries(@TempDir Path storage) throws Exception {
    try (Equinox equinox = new Equinox(PLUGINS, storage)) {
      Bundle analysis = equinox.bundle("org.residua.analysis");

      assertThat(analysis.loadClass("org.jfree.chart.JFreeChart").getMethods()).isNotEmpty();
      assertThat(analysis.getResource("org/residua/analysis/plot/echarts/echarts.min.js"))
          .isNotNull();
    }
  }

  private static List<String> factoriesInTheJar() throws IOException {
    try (var jars = Files.newDirectoryStream(PLUGINS, "org.residua.knime_*.jar");
        ZipFile jar = new ZipFile(jars.iterator().next().toFile())) {
      return jar.stream()
          .map(ZipEntry::getName)
          .filter(name -> name.endsWith("NodeFactory.class") && !name.contains("/node/"))
          .map(name -> name.replace(".class", "").replace('/', '.'))
          .toList();
    }
  }
}
