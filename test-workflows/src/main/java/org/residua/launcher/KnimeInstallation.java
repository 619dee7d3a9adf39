package org.residua.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Stream;

/** A KNIME installation, which is only ever read. */
final class KnimeInstallation {
  private static final String BUNDLES_INFO = "org.eclipse.equinox.simpleconfigurator/bundles.info";

  private final Path home;
  private final List<BundleFile> bundles;

  KnimeInstallation(Path home) throws IOException {
    if (!Files.isDirectory(home.resolve("plugins"))) {
      throw new IOException(
          home + " has no folder \"plugins\". Set knime.home to the folder that holds knime.ini.");
    }
    this.home = home;
    // Updates leave old versions in the folder, so the installation's own list comes first.
    Path info = home.resolve("configuration").resolve(BUNDLES_INFO);
    List<BundleFile> all =
        Files.exists(info)
            ? Files.readAllLines(info).stream()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .map(line -> BundleFile.parse(line, home))
                .toList()
            : BundleFile.allIn(home.resolve("plugins"));
    bundles = all.stream().filter(each -> !each.name().startsWith("org.residua.")).toList();
  }

  Path bundle(String name) throws IOException {
    return bundles.stream()
        .filter(each -> each.name().equals(name))
        .findFirst()
        .orElseThrow(() -> new IOException(home + " is no complete KNIME: it lacks " + name))
        .path();
  }

  /** Every jar, those inside bundles that are folders too. */
  List<Path> classPath() throws IOException {
    List<Path> jars = new ArrayList<>();
    for (BundleFile bundle : bundles) {
      jars.addAll(Folders.filesEndingIn(".jar", bundle.path()));
    }
    return jars;
  }

  /** The options with which this KNIME opens the JDK's modules to itself. */
  List<String> moduleOptions() throws IOException {
    Path ini = home.resolve("knime.ini");
    return Files.exists(ini)
        ? Files.readAllLines(ini).stream().filter(line -> line.matches("--add-\\w+=.*")).toList()
        : List.of();
  }

  /**
   * Writes a configuration area with this installation's bundles and those of the others it lacks.
   */
  void configure(Path area, List<BundleFile> others) throws IOException {
    Map<String, String> lines = new LinkedHashMap<>();
    Stream.concat(bundles.stream(), others.stream())
        .forEach(each -> lines.putIfAbsent(each.name() + " " + each.version(), each.line()));
    Folders.write(
        area.resolve(BUNDLES_INFO),
        "#encoding=UTF-8\n#version=1\n" + String.join("\n", lines.values()));

    Properties config = new Properties();
    config.setProperty("osgi.framework", "file:" + bundle("org.eclipse.osgi"));
    config.setProperty(
        "osgi.bundles",
        "reference:file:" + bundle("org.eclipse.equinox.simpleconfigurator") + "@1:start");
    config.setProperty("osgi.configuration.cascaded", "false");
    config.setProperty("org.eclipse.equinox.simpleconfigurator.configUrl", "file:" + BUNDLES_INFO);
    try (var out = Files.newOutputStream(area.resolve("config.ini"))) {
      config.store(out, null);
    }
  }
}
