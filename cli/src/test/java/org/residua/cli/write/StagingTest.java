package org.residua.cli.write;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StagingTest {
  @TempDir private Path folder;
  private Path result;

  @BeforeEach
  void writeEarlierResult() throws IOException {
    result = Files.writeString(folder.resolve("a.csv"), "earlier");
  }

  @Test
  void commitReplacesTheEarlierFile() throws IOException {
    try (Staging staging = new Staging(folder)) {
      Files.writeString(staging.add("a.csv"), "new");
      assertThat(result).hasContent("earlier");
      staging.commit();
    }

    assertThat(result).hasContent("new");
    assertThat(folder.toFile().list()).containsExactly("a.csv");
  }

  @Test
  void failureRemovesTheDirectoriesItMade() throws IOException {
    try (Staging staging = new Staging(folder.resolve("x/y"))) {
      Files.writeString(staging.add("a.csv"), "half");
    }

    assertThat(folder.toFile().list()).containsExactly("a.csv");
  }

  @Test
  void interruptLeavesNothingAndStopsTheCommit() throws IOException {
    try (Staging staging = new Staging(folder)) {
      Files.writeString(staging.add("a.csv"), "half");

      staging.abandon();

      assertThat(folder.toFile().list()).containsExactly("a.csv");
      assertThatIOException().isThrownBy(staging::commit);
    }
    assertThat(result).hasContent("earlier");
  }

  @Test
  void failedCommitPutsEarlierFilesBack() throws IOException {
    Files.createDirectories(folder.resolve("c.csv/obstacle"));
    try (Staging staging = new Staging(folder)) {
      Files.writeString(staging.add("a.csv"), "new");
      staging.add("b.csv");
      staging.add("c.csv");

      assertThatIOException().isThrownBy(staging::commit);
    }

    assertThat(result).hasContent("earlier");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a.csv", "c.csv");
  }
}
