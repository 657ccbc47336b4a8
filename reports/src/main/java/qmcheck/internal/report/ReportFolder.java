package qmcheck.internal.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import qmcheck.generators.InputException;
import qmcheck.internal.input.OptionAdviceException;
import qmcheck.internal.report.scorecard.Scorecard;
import qmcheck.internal.result.Result;

/** The folder that receives a result's four files. Their names never depend on the result. */
public final class ReportFolder {
  public static final String JSON = "result.json";

  private static final String SCORECARD = "index.html";
  private static final String JUNIT = "junit.xml";
  private static final String SUMMARY = "summary.md";

  private final Path folder;
  private final @Nullable Path kept;

  private ReportFolder(Path folder, @Nullable Path kept) {
    this.folder = folder;
    this.kept = kept;
  }

  /**
   * Checks, before any work is spent, that a report can be written there. It leaves nothing behind:
   * a missing folder is made by {@link #write}.
   *
   * @throws InputException if it cannot
   */
  public static ReportFolder prepare(Path folder) {
    try {
      Staging.probe(nearestFolder(folder.toAbsolutePath()));
      for (String name : List.of(SCORECARD, JSON, JUNIT, SUMMARY)) {
        if (Files.isDirectory(folder.resolve(name), NOFOLLOW_LINKS)) {
          throw new FileSystemException(null, null, "its " + name + " is a folder");
        }
      }
    } catch (IOException e) {
      throw new OptionAdviceException(
          new InputException(cannotWrite(folder, e), e), "Choose another with --out.");
    }
    return new ReportFolder(folder, null);
  }

  /** Returns this folder for redrawing a saved result, which may hold fields that we would drop. */
  public ReportFolder sparing(Path saved) {
    return new ReportFolder(folder, saved);
  }

  /**
   * Replaces all four files or none, and returns the scorecard's path.
   *
   * @throws InputException if they cannot be written, as on a full disk
   */
  public Path write(Result result) {
    Map<String, byte[]> files = new LinkedHashMap<>();
    files.put(JSON, ResultJson.write(result).getBytes(UTF_8));
    files.put(JUNIT, JUnitXml.of(result).getBytes(UTF_8));
    files.put(SUMMARY, MarkdownSummary.of(result).getBytes(UTF_8));
    files.put(SCORECARD, TerminalText.safe(Scorecard.of(result)).getBytes(UTF_8));
    try {
      Path json = folder.resolve(JSON);
      if (kept != null && Files.exists(json) && Files.isSameFile(json, kept)) {
        files.remove(JSON);
      }
      Staging.replace(folder, files);
    } catch (IOException e) {
      throw new InputException(cannotWrite(folder, e) + " Any earlier report is unchanged.", e);
    }
    return folder.resolve(SCORECARD);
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
