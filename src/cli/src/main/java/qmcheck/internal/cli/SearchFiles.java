package qmcheck.internal.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import qmcheck.internal.cli.terminal.Terminal;
import qmcheck.internal.report.OutputFile;

/**
 * Where a search saves its rows. A FILE that holds something else stays as it is until the search
 * ends, and the rows so far go to FILE.partial.
 */
final class SearchFiles {
  private final OutputFile output;
  private final OutputFile partial;
  private final Optional<Path> kept;
  private final boolean resumes;
  private final boolean inPlace;
  private final Terminal terminal;

  /** Takes the file that {@code --keep} names, if any. */
  SearchFiles(Path target, Optional<Path> keep, Terminal terminal) {
    this.output = OutputFile.prepare(target);
    this.partial = output.sibling(".partial");
    this.terminal = terminal;
    boolean keepsOutput = keep.filter(output::isSameFile).isPresent();
    boolean keepsPartial = keep.filter(partial::isSameFile).isPresent();
    this.resumes = partial.exists() && (keepsOutput || keepsPartial);
    this.inPlace = !resumes && (keepsOutput || !output.exists());
    this.kept = resumes ? Optional.of(partial.path()) : keep;
    if (resumes && !keepsPartial) {
      terminal.note(
          "Going on from "
              + partial.path()
              + ", which a stopped search left. To add to the rows of "
              + target
              + " itself, remove that file first.");
    }
  }

  /** Returns the file whose rows the search starts from. */
  Optional<Path> kept() {
    return kept;
  }

  /** Returns whether the rows so far are saved over that file. */
  boolean overwritesKept() {
    return kept.filter(progress()::isSameFile).isPresent();
  }

  Path progressPath() {
    return progress().path();
  }

  /** Saves the first rows at once, so that a search is never resumed from the table it replaces. */
  void begin(byte[] rows) {
    if (partial.exists() && !resumes) {
      partial.backUp(inputs()).forEach(terminal::note);
      partial.delete();
    }
    if (!inPlace) {
      save(rows);
      terminal.note(
          output.path()
              + " stays as it is until the search ends. The rows so far go to "
              + partial.path()
              + ".");
    }
  }

  void save(byte[] rows) {
    progress().write(rows);
  }

  /** Writes the whole table, and returns sentences that say where earlier files were kept. */
  List<String> finish(byte[] table) {
    List<String> backups = inPlace ? List.of() : output.backUp(inputs());
    output.write(table);
    if (!inPlace) {
      partial.delete();
    }
    return backups;
  }

  private OutputFile progress() {
    return inPlace ? output : partial;
  }

  private List<Path> inputs() {
    return kept.stream().toList();
  }
}
