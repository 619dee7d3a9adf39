package org.residua.launcher;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Compiles the sources in {@code src/knime} against a KNIME installation, and runs one of their
 * programs inside it, beside the very jars of the update site.
 *
 * <p>System properties: {@code residua.root}, the repository; {@code knime.home}; {@code
 * knime.jdk}, if KNIME needs a newer Java than this one; {@code knime.options}, for its JVM.
 */
public final class KnimeLauncher {
  private static final String PACKAGE = "org.residua.knimetest";
  private static final String COMPLETED = "The program in KNIME has completed.";

  private final Path root =
      Path.of(System.getProperty("residua.root")).toAbsolutePath().normalize();
  private final Path module = root.resolve("test-workflows");
  private final Path area = module.resolve("target/launch");
  private final Path jdk =
      Path.of(System.getProperty("knime.jdk", System.getProperty("java.home")));
  private final Path home = root.resolve(System.getProperty("knime.home"));
  private final KnimeInstallation knime = new KnimeInstallation(home);

  private KnimeLauncher() throws IOException {}

  /** Takes the arguments of {@link #run}. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    System.exit(run(List.of(arguments)) ? 0 : 1);
  }

  /**
   * Runs a program, and tells whether it came to its end without an exception.
   *
   * @param command the simple name of a class in {@code src/knime}, or the path of a further source
   *     file in their package; then the arguments of its {@code main}
   */
  public static boolean run(List<String> command) throws IOException, InterruptedException {
    return new KnimeLauncher().launch(command.get(0), command.subList(1, command.size()));
  }

  private boolean launch(String program, List<String> arguments)
      throws IOException, InterruptedException {
    Folders.delete(area);
    List<Path> sources =
        new ArrayList<>(Folders.filesEndingIn(".java", module.resolve("src/knime/java")));
    if (program.endsWith(".java")) {
      sources.add(Path.of(program));
    }
    Path tests = area.resolve("bundle");
    if (!buildBundle(tests, sources)) {
      return false;
    }
    List<BundleFile> added =
        BundleFile.allIn(root.resolve("update-site/target/repository/plugins"));
    added.add(BundleFile.at(tests));
    knime.configure(area.resolve("configuration"), added);
    String name = String.valueOf(Path.of(program).getFileName()).replace(".java", "");
    return start(PACKAGE + "." + name, arguments);
  }

  private boolean buildBundle(Path bundle, List<Path> sources)
      throws IOException, InterruptedException {
    List<Path> libraries = Folders.filesEndingIn(".jar", module.resolve("target/lib"));
    Files.createDirectories(bundle.resolve("META-INF"));
    Files.copy(module.resolve("src/knime/plugin.xml"), bundle.resolve("plugin.xml"));
    try (InputStream in = Files.newInputStream(module.resolve("src/knime/MANIFEST.MF"));
        var out = Files.newOutputStream(bundle.resolve(JarFile.MANIFEST_NAME))) {
      Manifest manifest = new Manifest(in);
      manifest
          .getMainAttributes()
          .putValue(
              "Bundle-ClassPath",
              libraries.stream()
                  .map(jar -> ",\"external:" + slashes(jar) + '"')
                  .collect(Collectors.joining("", ".", "")));
      manifest.write(out);
    }

    // In a file, since the list is longer than a command line may be.
    Folders.write(area.resolve("knime-class-path"), classPath(knime.classPath()));
    Path options = area.resolve("javac-options");
    Folders.write(
        options,
        "-cp \"" + classPath(libraries) + File.pathSeparator + classPath(knime.classPath()) + '"');
    List<String> javac =
        new ArrayList<>(List.of(tool("javac"), "-J-XX:TieredStopAtLevel=1", "@" + options));
    javac.addAll(List.of("-proc:none", "-nowarn", "-encoding", "UTF-8", "-d", bundle.toString()));
    sources.forEach(source -> javac.add(source.toString()));
    return finish(javac, line -> {}) == 0;
  }

  private boolean start(String program, List<String> arguments)
      throws IOException, InterruptedException {
    // Without both this preference and the property below, KNIME sends usage statistics.
    Path workspace = area.resolve("workspace");
    Folders.write(
        workspace.resolve(
            ".metadata/.plugins/org.eclipse.core.runtime/.settings/org.knime.workbench.core.prefs"),
        "eclipse.preferences.version=1\nknime.askedToSendStatistics=true\nknime.sendAnonymousStatistics=false\n");
    List<String> java = new ArrayList<>(List.of(tool("java"), "-Dknime.globaltimer.disable=true"));
    java.addAll(knime.moduleOptions());
    Stream.of(System.getProperty("knime.options", "").split(" ", -1))
        .filter(each -> !each.isEmpty())
        .forEach(java::add);
    java.addAll(
        List.of(
            "-Djava.awt.headless=true",
            program.endsWith("Benchmark") ? "-da" : "-ea",
            "-Dlog4j.configuration=" + module.resolve("src/knime/log4j.properties"),
            "-Djava.io.tmpdir=" + Files.createDirectories(area.resolve("tmp")),
            "-Dresidua.root=" + root,
            "-Dresidua.data=" + System.getProperty("residua.data", ""),
            "-Dresidua.completed=" + COMPLETED,
            "-jar",
            knime.bundle("org.eclipse.equinox.launcher").toString(),
            "-nosplash",
            "-consoleLog",
            "-install",
            home.toString(),
            "-configuration",
            area.resolve("configuration").toString(),
            "-data",
            workspace.toString(),
            "-application",
            PACKAGE + ".application",
            program));
    java.addAll(arguments);
    // Equinox can exit with 0 after a crash, so what it prints decides.
    List<String> printed = new ArrayList<>();
    return finish(java, printed::add) == 0 && printed.contains(COMPLETED);
  }

  private static int finish(List<String> command, Consumer<String> listener)
      throws IOException, InterruptedException {
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    try (BufferedReader output = process.inputReader()) {
      output.lines().forEach(listener.andThen(System.out::println));
      return process.waitFor();
    } finally {
      process.destroy();
    }
  }

  private String tool(String name) {
    return jdk.resolve("bin").resolve(name).toString();
  }

  private static String classPath(List<Path> jars) {
    return jars.stream()
        .map(KnimeLauncher::slashes)
        .collect(Collectors.joining(File.pathSeparator));
  }

  private static String slashes(Path path) {
    return path.toString().replace(File.separatorChar, '/');
  }
}
