package org.residua.cli.write;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/**
 * Files that are written under hidden names and then take their real names together. A failure or
 * an interrupt before that removes them, and an interrupt during it waits for its end.
 */
final class Staging implements Closeable {
  private final Path directory;
  private final Map<Path, Path> stagedByTarget = new LinkedHashMap<>();
  private final List<Path> hidden = new ArrayList<>();
  private final Deque<Path> createdDirectories = new ArrayDeque<>();
  private final Thread onInterrupt = new Thread(this::abandon);
  private boolean interrupted;

  Staging(Path directory) {
    this.directory = directory.toAbsolutePath();
    Runtime.getRuntime().addShutdownHook(onInterrupt);
  }

  /** A new empty file that will take the name. It supersedes an earlier one for that name. */
  synchronized Path add(String name) throws IOException {
    refuseIfInterrupted();
    for (Path each = directory; each != null && !Files.exists(each); each = each.getParent()) {
      createdDirectories.add(each);
    }
    if (!Files.isDirectory(directory)) {
      Files.createDirectories(directory);
    }
    Path file = Files.createFile(hiddenPath());
    stagedByTarget.put(directory.resolve(name), file);
    return file;
  }

  /** Gives all files their names or, if one cannot take its name, puts the earlier files back. */
  synchronized void commit() throws IOException {
    refuseIfInterrupted();
    for (Path file : stagedByTarget.values()) {
      try (FileChannel channel = FileChannel.open(file, WRITE)) {
        channel.force(true);
      }
    }
    Map<Path, Path> backups = new LinkedHashMap<>();
    for (Path target : stagedByTarget.keySet()) {
      if (Files.isRegularFile(target) || Files.isSymbolicLink(target)) {
        backups.put(target, backUp(target));
      }
    }
    List<Path> replaced = new ArrayList<>();
    try {
      for (Map.Entry<Path, Path> each : stagedByTarget.entrySet()) {
        Files.move(each.getValue(), each.getKey(), ATOMIC_MOVE);
        replaced.add(each.getKey());
      }
    } catch (IOException e) {
      restore(replaced, backups);
      throw e;
    }
    createdDirectories.clear();
  }

  @Override
  public synchronized void close() throws IOException {
    removeLeftovers();
    try {
      Runtime.getRuntime().removeShutdownHook(onInterrupt);
    } catch (IllegalStateException exitHasBegun) {
      interrupted = true;
    }
  }

  /** What an interrupt does. */
  synchronized void abandon() {
    interrupted = true;
    try {
      removeLeftovers();
    } catch (IOException e) {
      System.err.println("Warning: cannot remove the temporary file " + e.getMessage());
    }
  }

  private Path backUp(Path target) throws IOException {
    Path backup = hiddenPath();
    try {
      return Files.createLink(backup, target);
    } catch (IOException | UnsupportedOperationException noHardLinks) {
      return Files.copy(target, backup, NOFOLLOW_LINKS);
    }
  }

  private void restore(List<Path> replaced, Map<Path, Path> backups) throws IOException {
    for (Path target : replaced) {
      Path backup = backups.get(target);
      if (backup == null) {
        Files.delete(target);
      } else {
        Files.move(backup, target, ATOMIC_MOVE);
      }
    }
  }

  private Path hiddenPath() {
    Path path = directory.resolve(".residua-" + UUID.randomUUID() + ".tmp");
    hidden.add(path);
    return path;
  }

  private void removeLeftovers() throws IOException {
    for (Path file : hidden) {
      Files.deleteIfExists(file);
    }
    while (!createdDirectories.isEmpty()) {
      try {
        Files.deleteIfExists(createdDirectories.remove());
      } catch (DirectoryNotEmptyException inUseByOthers) {
        createdDirectories.clear();
      }
    }
  }

  /** Java runs on for a moment after an interrupt, and must write nothing more in it. */
  private void refuseIfInterrupted() throws IOException {
    if (interrupted) {
      throw new IOException("the run was interrupted");
    }
  }
}
