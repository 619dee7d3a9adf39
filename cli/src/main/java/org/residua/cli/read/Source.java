package org.residua.cli.read;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.residua.analysis.message.BadInputException;

/**
 * The bytes of a file. They can be read more than once, because the last row may decide what the
 * first one means; so a pipe is copied to a temporary file.
 */
public final class Source implements Closeable {
  /** The name that stands for standard input. */
  public static final String STANDARD_INPUT = "-";

  private final String name;
  private final FileChannel channel;
  private final long size;

  private Source(String name, FileChannel channel) throws IOException {
    this.name = name;
    this.channel = channel;
    size = channel.size();
  }

  /** Opens the file, pipe or device of that name, or standard input. */
  public static Source open(String file, InputStream standardInput) {
    String name = file.equals(STANDARD_INPUT) ? "standard input" : '"' + file + '"';
    try {
      if (file.equals(STANDARD_INPUT)) {
        return new Source(name, copy(standardInput));
      }
      Path path = Path.of(file);
      if (Files.isDirectory(path)) {
        throw new BadInputException("{} is a directory. Name a CSV file.", name);
      }
      if (Files.isRegularFile(path)) {
        return new Source(name, FileChannel.open(path));
      }
      try (InputStream pipe = Files.newInputStream(path)) {
        return new Source(name, copy(pipe));
      }
    } catch (NoSuchFileException | InvalidPathException e) {
      throw new BadInputException("The file {} does not exist. Check its name and folder.", name);
    } catch (AccessDeniedException e) {
      throw new BadInputException("You have no permission to read {}.", name);
    } catch (IOException e) {
      throw unreadable(name, e);
    }
  }

  /** What to call the file within a sentence. */
  public String name() {
    return name;
  }

  long size() {
    return size;
  }

  /** Reads from the position on, and returns the number of bytes; −1 at the end. */
  int read(ByteBuffer into, long position) {
    try {
      return channel.read(into, position);
    } catch (IOException e) {
      throw unreadable(name, e);
    }
  }

  @Override
  public void close() {
    try {
      channel.close();
    } catch (IOException e) {
      throw unreadable(name, e);
    }
  }

  private static FileChannel copy(InputStream pipe) {
    try {
      FileChannel copy =
          FileChannel.open(Files.createTempFile("residua", ".csv"), READ, WRITE, DELETE_ON_CLOSE);
      pipe.transferTo(Channels.newOutputStream(copy));
      return copy;
    } catch (IOException e) {
      throw new BadInputException(
          "Cannot copy the piped input to a temporary file: {}. Name a file instead, or another"
              + " place with JAVA_OPTS=-Djava.io.tmpdir=DIR.",
          String.valueOf(e.getMessage()));
    }
  }

  private static BadInputException unreadable(String name, IOException cause) {
    return new BadInputException("Cannot read {}: {}.", name, String.valueOf(cause.getMessage()));
  }
}
