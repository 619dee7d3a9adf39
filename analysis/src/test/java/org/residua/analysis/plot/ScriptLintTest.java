package org.residua.analysis.plot;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** Runs the ESLint that config/eslint pins on the views' scripts. */
class ScriptLintTest {
  private static final String SKIPPED = "The views' scripts are not linted: ";
  private static final String LOCK = "package-lock.json";

  private record Finished(int exitCode, String output) {}

  @Test
  void scriptsPassEslint() throws IOException, InterruptedException {
    Optional<Path> node = Programs.find("node", "node.exe");
    Optional<Path> npm = Programs.find("npm.cmd", "npm");
    assumeTrue(node.isPresent() && npm.isPresent(), SKIPPED + "node or npm is not on PATH.");
    Path root = root();
    Path tools =
        install(npm.get(), root.resolve("config/eslint"), root.resolve("analysis/target/eslint"));

    Finished lint =
        run(
            root,
            node.get().toString(),
            tools.resolve("node_modules/eslint/bin/eslint.js").toString(),
            "--config=" + tools.resolve("eslint.config.js"),
            "--max-warnings=0",
            "analysis/src/main/resources",
            "plugin/view");

    assertThat(lint.exitCode()).as(lint.output()).isZero();
  }

  /** Installs once for each lock file, from the registry that the user's npm is set to. */
  private static Path install(Path npm, Path config, Path tools)
      throws IOException, InterruptedException {
    Files.createDirectories(tools);
    for (String name : List.of("package.json", LOCK, "eslint.config.js")) {
      Files.copy(config.resolve(name), tools.resolve(name), REPLACE_EXISTING);
    }
    Path installed = tools.resolve("node_modules/installed-" + LOCK);
    if (!Files.exists(installed) || Files.mismatch(installed, config.resolve(LOCK)) >= 0) {
      Finished install =
          run(
              tools,
              npm.toString(),
              "ci",
              "--include=dev",
              "--engine-strict",
              "--ignore-scripts",
              "--prefer-offline",
              "--fetch-retries=0",
              "--no-audit");
      assumeTrue(
          install.exitCode() == 0, SKIPPED + "npm cannot install ESLint.\n" + install.output());
      Files.copy(config.resolve(LOCK), installed);
    }
    return tools;
  }

  private static Path root() {
    Path here = Path.of("").toAbsolutePath();
    return Files.isDirectory(here.resolve("config")) ? here : here.resolve("..").normalize();
  }

  private static Finished run(Path folder, String... command)
      throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    return new Finished(process.waitFor(), output);
  }
}
