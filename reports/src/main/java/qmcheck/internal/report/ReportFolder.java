package qmcheck.internal.report;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import qmcheck.generators.InputException;
import qmcheck.internal.input.OptionAdviceException;
import qmcheck.internal.result.Result;

/**
 * The folder that receives a result's four files. Their names never depend on the result, and only
 * files that qmcheck wrote are ever replaced.
 */
public final class ReportFolder {
  public static final String JSON = ReportFile.JSON.fileName();

  /** The id of the one finding of a command that ended before it had a result. */
  public static final String NOT_JUDGED = "qmcheck.not-judged";

  private final Path folder;
  private final Set<ReportFile> files;

  private ReportFolder(Path folder, Set<ReportFile> files) {
    this.folder = folder;
    this.files = files;
  }

  /**
   * Checks, before any work is spent, that a report can be written there. It leaves nothing behind:
   * a missing folder is made by {@link #write}.
   *
   * @throws InputException if it cannot, or if it would replace a file that qmcheck did not write
   */
  public static ReportFolder prepare(Path folder) {
    return prepare(folder, EnumSet.allOf(ReportFile.class));
  }

  /** Prepares to redraw a saved result. That is left as it is, since it may hold unknown fields. */
  public static ReportFolder prepareSparing(Path folder, Path saved) {
    Set<ReportFile> files = EnumSet.allOf(ReportFile.class);
    if (holds(folder, saved)) {
      files.remove(ReportFile.JSON);
    }
    return prepare(folder, files);
  }

  private static ReportFolder prepare(Path folder, Set<ReportFile> files) {
    ReportFolder report = new ReportFolder(folder, files);
    try {
      Staging.probe(nearestFolder(folder.toAbsolutePath()));
      report.refuseForeignFiles();
    } catch (IOException e) {
      throw new OptionAdviceException(
          new InputException(cannotWrite(folder, e), e), "Choose another with --out.");
    }
    return report;
  }

  /** Returns whether a saved result is the folder's own result.json. */
  private static boolean holds(Path folder, Path saved) {
    try {
      return Files.isSameFile(folder.resolve(JSON), saved);
    } catch (IOException absent) {
      return false;
    }
  }

  /**
   * Moves an earlier report to previous/, so that it is not taken for this run's, and puts in its
   * place a result that says why nothing was judged, if the disk has room. A result of that kind is
   * replaced and not kept. It touches no file that qmcheck did not write.
   *
   * @return where the report now is, if one was moved
   * @throws InputException if the report is still there
   */
  public static Optional<String> withdraw(Path folder, Result notJudged) {
    try {
      Set<ReportFile> own = EnumSet.noneOf(ReportFile.class);
      boolean judged = true;
      for (ReportFile file : ReportFile.values()) {
        if (file.isOwn(folder)) {
          own.add(file);
          judged &= !file.startOfText(folder).contains(NOT_JUDGED);
        }
      }
      if (own.isEmpty()) {
        return Optional.empty();
      }
      Optional<String> previous =
          judged ? Optional.of(PreviousReport.keep(own, folder)) : Optional.empty();
      Staging.replaceOrRemove(folder, contents(own, notJudged));
      return previous;
    } catch (IOException e) {
      throw new InputException(
          "The report in "
              + folder
              + " is an earlier run's, and cannot be moved away: "
              + IoErrors.reason(e)
              + ".",
          e);
    }
  }

  private static Map<String, byte[]> contents(Set<ReportFile> files, Result result) {
    Map<String, byte[]> contents = new LinkedHashMap<>();
    files.forEach(file -> contents.put(file.fileName(), file.bytes(result)));
    return contents;
  }

  /**
   * Replaces all four files or none, and returns the scorecard's path.
   *
   * @throws InputException if they cannot be written, as on a full disk
   */
  public Path write(Result result) {
    Map<String, byte[]> contents = contents(files, result);
    try {
      // A long run leaves time for a file to appear.
      refuseForeignFiles();
      Staging.replace(folder, contents);
    } catch (IOException e) {
      throw new InputException(cannotWrite(folder, e) + " No part of it was written.", e);
    }
    return folder.resolve(ReportFile.SCORECARD.fileName());
  }

  private void refuseForeignFiles() throws IOException {
    for (ReportFile file : files) {
      Path path = folder.resolve(file.fileName());
      if (file.isForeign(folder)) {
        String fault =
            Files.isDirectory(path, NOFOLLOW_LINKS)
                ? " is a folder"
                : " was not written by qmcheck, and would be lost";
        throw new FileSystemException(null, null, "its " + file.fileName() + fault);
      }
    }
  }

  /** Returns the folder itself or, if it has yet to be made, the one that it will be made in. */
  private static Path nearestFolder(Path path) throws IOException {
    if (Files.isDirectory(path)) {
      return path;
    }
    try {
      Files.readAttributes(path, BasicFileAttributes.class, NOFOLLOW_LINKS);
    } catch (NoSuchFileException absent) {
      Path parent = path.getParent();
      if (parent == null) {
        throw absent;
      }
      return nearestFolder(parent);
    }
    throw new FileSystemException(null, null, "it needs " + path + " to be a folder");
  }

  private static String cannotWrite(Path folder, IOException error) {
    return "Cannot write the report to the folder %s: %s."
        .formatted(folder, IoErrors.reason(error));
  }
}
