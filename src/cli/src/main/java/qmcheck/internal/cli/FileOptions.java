package qmcheck.internal.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import qmcheck.internal.cli.terminal.Terminal;
import qmcheck.internal.input.Format;
import qmcheck.internal.input.ReadOptions;

/** The options that say how to read a file. */
final class FileOptions {
  @Option(
      names = "--format",
      paramLabel = "NAME",
      converter = Choices.Formats.class,
      completionCandidates = Choices.Formats.class,
      description = "Read a file as this, whatever it looks like: ${COMPLETION-CANDIDATES}.")
  private @Nullable Format format;

  @Option(names = "--transpose", description = "The file of points has one axis to a row.")
  private boolean transpose;

  @Option(
      names = "--set",
      paramLabel = "K",
      description = "Which point set to read, from 1, of a file that holds several.")
  private int set;

  @Option(
      names = "--header",
      paramLabel = "yes|no",
      converter = Choices.Answers.class,
      completionCandidates = Choices.Answers.class,
      description = "Whether a first row that could be a point is a header.")
  private @Nullable String header;

  @Option(
      names = "--array",
      paramLabel = "NAME",
      description =
          "Which array to read of a .npz file, a JSON object or a source file. NAME,NAME gives both arrays of a table.")
  private @Nullable String array;

  @Option(
      names = "--columns",
      paramLabel = "K",
      description = "How many values of a flat list or a raw file make one point or one matrix.")
  private @Nullable Integer columns;

  @Option(
      names = "--size",
      paramLabel = "N",
      converter = Count.class,
      description = "The number of points of a lattice whose file holds only the vector.")
  private @Nullable Long size;

  private ReadOptions options = new ReadOptions(Map.of());
  private boolean built;
  private boolean normal;

  void expectNormalValues() {
    normal = true;
  }

  /** Returns the one instance through which the command reads all its files. */
  ReadOptions readOptions(OptionalInt dimension) {
    if (!built) {
      Map<String, String> all = given();
      dimension.ifPresent(s -> all.put("dimension", Integer.toString(s)));
      if (normal) {
        all.put(ReadOptions.NORMAL, "");
      }
      options = new ReadOptions(all);
      built = true;
    }
    return options;
  }

  /** Returns the options that had a bearing on a file, as they were given. */
  List<String> arguments() {
    List<String> words = new ArrayList<>();
    given()
        .forEach(
            (name, value) -> {
              if (options.used(name)) {
                words.addAll(value.isEmpty() ? List.of("--" + name) : List.of("--" + name, value));
              }
            });
    return words;
  }

  /** Names the options that had no bearing on any file. Call it once all are read. */
  void noteUnused(Terminal terminal) {
    String reason =
        options.used("format")
            ? " has no effect on this kind of file."
            : " has no effect, since no file is read.";
    given().keySet().stream()
        .filter(name -> !options.used(name))
        .forEach(name -> terminal.note("--" + name + reason));
  }

  private Map<String, String> given() {
    Map<String, String> given = new LinkedHashMap<>();
    given.put("format", format == null ? null : format.word());
    given.put("transpose", transpose ? "" : null);
    given.put("set", set == 0 ? null : Integer.toString(set));
    given.put("header", header);
    given.put("array", array);
    given.put("columns", Objects.toString(columns, null));
    given.put("size", Objects.toString(size, null));
    given.values().removeIf(Objects::isNull);
    return given;
  }
}
