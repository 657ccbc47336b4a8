package qmcheck.internal.report;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.function.Function;

/**
 * Keeps a withdrawn report in a folder of its own, in the place of the one that was kept before.
 */
final class PreviousReport {
  private static final String NAME = "previous";

  private PreviousReport() {}

  /** Renames the files, which needs no space, and says where they are now. */
  static String keep(Set<ReportFile> files, Path folder) throws IOException {
    Path previous = freeFolderIn(folder);
    try {
      Files.createDirectories(previous);
    } catch (IOException fullDisk) {
      rename(files, folder, name -> folder.resolve(name + "." + NAME));
      return folder + ", in files that end in ." + NAME;
    }
    rename(files, folder, previous::resolve);
    return previous.toString();
  }

  private static void rename(Set<ReportFile> files, Path folder, Function<String, Path> targets)
      throws IOException {
    ExitDelay.around(
        () -> {
          for (ReportFile file : ReportFile.values()) {
            Path target = targets.apply(file.fileName());
            if (files.contains(file)) {
              Files.move(folder.resolve(file.fileName()), target, ATOMIC_MOVE, REPLACE_EXISTING);
            } else {
              Files.deleteIfExists(target); // It belongs to an older report.
            }
          }
        });
  }

  /** Returns previous/ or, if that name or a file in it is the user's, previous-2/ and so on. */
  private static Path freeFolderIn(Path folder) throws IOException {
    Path previous = folder.resolve(NAME);
    for (int number = 2; !isFree(previous); number++) {
      previous = folder.resolve(NAME + "-" + number);
    }
    return previous;
  }

  private static boolean isFree(Path previous) throws IOException {
    if (!Files.isDirectory(previous, NOFOLLOW_LINKS)) {
      return !Files.exists(previous, NOFOLLOW_LINKS);
    }
    for (ReportFile file : ReportFile.values()) {
      if (file.isForeign(previous)) {
        return false;
      }
    }
    return true;
  }
}
