package org.residua.launcher;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;

/** A bundle as a jar or a folder, and how Equinox is to start it. */
record BundleFile(String name, String version, Path path, int startLevel, boolean started) {
  private static final int USUAL_LEVEL = 4;

  /** The start levels of an Eclipse product. */
  private static final Map<String, Integer> STARTED_AT =
      Map.of(
          "org.eclipse.osgi", -1,
          "org.eclipse.equinox.simpleconfigurator", 1,
          "org.eclipse.equinox.common", 2,
          "org.apache.felix.scr", 2,
          "org.eclipse.core.runtime", USUAL_LEVEL);

  /** Every bundle in a folder. */
  static List<BundleFile> allIn(Path folder) throws IOException {
    List<BundleFile> bundles = new ArrayList<>();
    try (var paths = Files.newDirectoryStream(folder)) {
      for (Path path : paths) {
        bundles.add(at(path));
      }
    }
    return bundles;
  }

  static BundleFile at(Path path) throws IOException {
    Attributes headers = manifest(path).getMainAttributes();
    String name = headers.getValue("Bundle-SymbolicName").split(";", 2)[0].strip();
    return new BundleFile(
        name,
        headers.getValue("Bundle-Version"),
        path,
        STARTED_AT.getOrDefault(name, USUAL_LEVEL),
        STARTED_AT.containsKey(name));
  }

  /** Reads a line of an installation's {@code bundles.info}. */
  static BundleFile parse(String line, Path home) {
    String[] fields = line.split(",", -1);
    Path path =
        fields[2].startsWith("file:/") ? Path.of(URI.create(fields[2])) : home.resolve(fields[2]);
    return new BundleFile(
        fields[0], fields[1], path, Integer.parseInt(fields[3]), Boolean.parseBoolean(fields[4]));
  }

  /** The line for a {@code bundles.info} that may lie anywhere. */
  String line() {
    return name + "," + version + "," + path.toUri() + "," + startLevel + "," + started;
  }

  private static Manifest manifest(Path bundle) throws IOException {
    if (Files.isDirectory(bundle)) {
      try (InputStream in = Files.newInputStream(bundle.resolve(JarFile.MANIFEST_NAME))) {
        return new Manifest(in);
      }
    }
    try (JarFile jar = new JarFile(bundle.toFile())) {
      return jar.getManifest();
    }
  }
}
