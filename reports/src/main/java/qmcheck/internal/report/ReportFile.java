package qmcheck.internal.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import qmcheck.internal.report.scorecard.Scorecard;
import qmcheck.internal.result.Result;

/** One of a report's four files: how it is written, and how to tell that qmcheck wrote it. */
enum ReportFile {
  JSON(
      "result.json",
      "\\{\\s*\"format\": ?\\d+,\\s*\"kind\": ?\"(run|compare|gate|reproduce|integrate)\""),
  JUNIT("junit.xml", "<\\?xml[^>]*>\\s*<testsuites name=\"DOCUMENT\""),
  SUMMARY("summary.md", "## \\S+ [A-Z]+: DOCUMENT, "),
  SCORECARD(
      "index.html",
      "<!DOCTYPE html><html[^>]*><head>(<meta[^>]*>)*<title>[^<]* · DOCUMENT</title>");

  private static final int START_BYTES = 1 << 16;

  private final String fileName;
  private final Pattern start;

  /** {@code start} must go on matching what every released version wrote. */
  ReportFile(String fileName, String start) {
    this.fileName = fileName;
    this.start =
        Pattern.compile(
            start.replace(
                "DOCUMENT", "qmcheck (scorecard|comparison|gate|reproduction|integration)"));
  }

  String fileName() {
    return fileName;
  }

  byte[] bytes(Result result) {
    String text =
        switch (this) {
          case JSON -> ResultJson.write(result);
          case JUNIT -> JUnitXml.of(result);
          case SUMMARY -> MarkdownSummary.of(result);
          case SCORECARD -> TerminalText.safe(Scorecard.of(result));
        };
    return text.getBytes(UTF_8);
  }

  /** Returns whether a folder has this file, and qmcheck wrote it. It never writes a link. */
  boolean isOwn(Path folder) throws IOException {
    return Files.isRegularFile(folder.resolve(fileName), NOFOLLOW_LINKS)
        && start.matcher(startOfText(folder)).lookingAt();
  }

  /** Returns whether something that qmcheck did not write has this file's name. */
  boolean isForeign(Path folder) throws IOException {
    return Files.exists(folder.resolve(fileName), NOFOLLOW_LINKS) && !isOwn(folder);
  }

  String startOfText(Path folder) throws IOException {
    try (InputStream in = Files.newInputStream(folder.resolve(fileName))) {
      return new String(in.readNBytes(START_BYTES), UTF_8);
    }
  }
}
