package qmcheck.internal.report;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import qmcheck.generators.InputException;

/** A file that is written whole or not at all, and that keeps its permissions. */
public final class OutputFile {
  private final Path given;
  private final Path folder;
  private final String name;
  private final Path permissionsFrom;

  private OutputFile(Path given, Path target, Path permissionsFrom) {
    this.permissionsFrom = permissionsFrom;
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
      Path target = exists ? file.toRealPath() : file.toAbsolutePath();
      OutputFile output = new OutputFile(file, target, target);
      Staging.probe(output.folder);
      return output;
    } catch (IOException e) {
      throw new InputException(cannotWrite(file, e), e);
    }
  }

  /** Returns the file beside it with a longer name, which is written with the same permissions. */
  public OutputFile sibling(String suffix) {
    Path target = folder.resolve(name + suffix);
    Path shown = Files.isSymbolicLink(given) ? target : Path.of(given + suffix);
    return new OutputFile(shown, target, permissionsFrom);
  }

  /** Returns its path as the user knows it. */
  public Path path() {
    return given;
  }

  public boolean exists() {
    return Files.exists(folder.resolve(name));
  }

  /**
   * Copies the file, if there is one, to FILE.bak. An earlier FILE.bak becomes FILE.bak.1 or the
   * next free number. If it is one of the inputs it stays, and the copy takes that number.
   *
   * @return sentences that say what was kept where
   */
  public List<String> backUp(List<Path> inputs) {
    if (!exists()) {
      return List.of();
    }
    try {
      List<String> said = new ArrayList<>();
      Path file = folder.resolve(name);
      OutputFile backup = sibling(".bak");
      Path earlier = folder.resolve(backup.name);
      if (backup.exists() && !(Files.isRegularFile(earlier) && Files.mismatch(file, earlier) < 0)) {
        OutputFile spare =
            IntStream.iterate(1, i -> i + 1)
                .mapToObj(i -> sibling(".bak." + i))
                .filter(numbered -> !numbered.exists())
                .findFirst()
                .orElseThrow();
        if (inputs.stream().anyMatch(backup::isSameFile)) {
          backup = spare;
        } else {
          Files.move(earlier, folder.resolve(spare.name));
          said.add("Moved the earlier " + backup.given + " to " + spare.given + ".");
        }
      }
      backup.write(Files.readAllBytes(file));
      said.add("Kept the earlier " + given + " as " + backup.given + ".");
      return said;
    } catch (IOException e) {
      throw new InputException(
          "Cannot keep a copy of " + given + ": " + IoErrors.reason(e) + ". It is unchanged.", e);
    }
  }

  public void delete() {
    try {
      Files.deleteIfExists(folder.resolve(name));
    } catch (IOException e) {
      throw new InputException("Cannot remove " + given + ": " + IoErrors.reason(e) + ".", e);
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
      Staging.replace(folder, name, bytes, permissionsFrom);
    } catch (IOException e) {
      throw new InputException(cannotWrite(given, e) + " Any earlier file is unchanged.", e);
    }
  }

  private static String cannotWrite(Path file, IOException error) {
    return "Cannot write " + file + ": " + IoErrors.reason(error) + ".";
  }
}
