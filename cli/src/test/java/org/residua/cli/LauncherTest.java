package org.residua.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs {@code ./residua} in a checkout whose Maven only copies a jar of the classes under test. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "The launcher is a shell script")
class LauncherTest {
  private record Finished(int status, String out, String err) {}

  @TempDir private Path folder;
  private Path checkout;

  @BeforeEach
  void makeCheckout() throws IOException {
    checkout = folder.resolve("a checkout");
    for (String module : List.of("core", "analysis", "cli")) {
      Files.createDirectories(checkout.resolve(module + "/src/main"));
      Files.createFile(checkout.resolve(module + "/pom.xml"));
    }
    Files.createFile(checkout.resolve("pom.xml"));
    Path launcher = Path.of(System.getProperty("residua.examples")).resolveSibling("residua");
    Files.copy(launcher, checkout.resolve("residua"), StandardCopyOption.COPY_ATTRIBUTES);
    maven("echo built >>builds; cp classes.jar cli/target/residua.jar");

    Manifest manifest = new Manifest();
    manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
    manifest.getMainAttributes().put(Attributes.Name.MAIN_CLASS, Residua.class.getName());
    manifest
        .getMainAttributes()
        .put(
            Attributes.Name.CLASS_PATH,
            Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .map(entry -> Path.of(entry).toUri().toString())
                .collect(Collectors.joining(" ")));
    new JarOutputStream(Files.newOutputStream(checkout.resolve("classes.jar")), manifest).close();
  }

  @Test
  void buildsOnceAndPassesArgumentsOutputAndStatusThrough() throws Exception {
    Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("a checkout/residua"));
    Files.writeString(folder.resolve("my * data.csv"), "run time\n1\n2\n3\n4\n");

    Finished first =
        run(Map.of(), link, "survival", "my * data.csv", "--time", "run time", "--table", "curve");
    assertThat(first.status()).as(first.err()).isZero();
    // By hand: one of four fails at 1.
    assertThat(first.out()).startsWith("Time,").contains("0.75");
    assertThat(first.err()).contains("Building");

    Finished refused = run(Map.of(), link, "survival", "absent.csv", "--time", "t");
    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.err()).contains("absent.csv").doesNotContain("Building");

    Files.setLastModifiedTime(
        checkout.resolve("core/src/main"), FileTime.from(Instant.now().plusSeconds(60)));
    assertThat(run(Map.of(), link, "--version").out()).startsWith("Residua");
    assertThat(Files.readAllLines(checkout.resolve("builds"))).hasSize(2);
  }

  @Test
  void showsWhyTheBuildFailedAndLeavesNoLock() throws Exception {
    maven("echo no repository; exit 1");

    Finished failed = run(Map.of(), checkout.resolve("residua"), "--version");

    assertThat(failed.status()).isEqualTo(1);
    assertThat(failed.err()).contains("no repository", "the build failed");
    assertThat(checkout.resolve("cli/target/launcher/lock")).doesNotExist();
  }

  @Test
  void namesAWrongJavaHome() throws Exception {
    Finished failed =
        run(Map.of("JAVA_HOME", folder.toString()), checkout.resolve("residua"), "--version");

    assertThat(failed.status()).isEqualTo(1);
    assertThat(failed.err()).contains("Java was not found", "JAVA_HOME");
  }

  private void maven(String script) throws IOException {
    Path file = Files.writeString(checkout.resolve("mvnw"), "#!/bin/sh\n" + script + "\n");
    assertThat(file.toFile().setExecutable(true)).isTrue();
  }

  private Finished run(Map<String, String> environment, Path launcher, String... arguments)
      throws Exception {
    List<String> command = new ArrayList<>(List.of(launcher.toString()));
    command.addAll(List.of(arguments));
    Path out = folder.resolve("out");
    Path err = folder.resolve("err");
    ProcessBuilder process =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile());
    process.environment().put("JAVA_HOME", System.getProperty("java.home"));
    process.environment().putAll(environment);
    int status = process.start().waitFor();
    return new Finished(status, Files.readString(out), Files.readString(err));
  }
}
