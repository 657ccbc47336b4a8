package qmcheck.internal.report;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import qmcheck.generators.InputException;

/** A file that is written whole or not at all. */
public final class OutputFile {
  private final Path given;
  private final Path folder;
  private final String name;

  private OutputFile(Path given, Path target) {
    this.given = given;
    this.folder = Objects.requireNonNull(target.getParent());
    this.name = target.getFileName().toString();
  }

  /**
   * Makes the file's folder and checks, before any work is spent, that the file can be written. A
   * link is followed.
   *
   * @throws InputException if it cannot
   */
  public static OutputFile prepare(Path file) {
    try {
      Path parent = file.toAbsolutePath().getParent();
      if (parent != null && Files.notExists(parent)) {
        Files.createDirectories(parent);
      }
      boolean exists = Files.exists(file);
      // A rename would put a plain file in the place of a device or a pipe.
      if (exists && !Files.isRegularFile(file)) {
        throw new FileSystemException(null, null, "it exists and is not a regular file");
      }
      OutputFile output = new OutputFile(file, exists ? file.toRealPath() : file.toAbsolutePath());
      Staging.probe(output.folder);
      return output;
    } catch (IOException e) {
      throw new InputException(cannotWrite(file, e), e);
    }
  }

  /** Returns whether writing would replace the other file, by whatever name or link. */
  public boolean isSameFile(Path other) {
    try {
      return Files.isSameFile(folder.resolve(name), other);
    } catch (IOException absent) {
      return false;
    }
  }

  public void write(byte[] bytes) {
    try {
      Staging.replace(folder, Map.of(name, bytes));
    } catch (IOException e) {
      throw new InputException(cannotWrite(given, e) + " Any earlier file is unchanged.", e);
    }
  }

  private static String cannotWrite(Path file, IOException error) {
    return "Cannot write " + file + ": " + IoErrors.reason(error) + ".";
  }
}
