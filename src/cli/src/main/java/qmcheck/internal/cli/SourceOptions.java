package qmcheck.internal.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import qmcheck.api.Claims;
import qmcheck.generators.InputException;
import qmcheck.generators.Randomization;
import qmcheck.internal.battery.Request;
import qmcheck.internal.check.Usage;
import qmcheck.internal.cli.source.Reading;
import qmcheck.internal.cli.source.Source;
import qmcheck.internal.cli.source.Sources;
import qmcheck.internal.cli.terminal.Terminal;
import qmcheck.internal.input.ReadOptions;

/** The options of every command that takes a SOURCE. */
final class SourceOptions {
  static final long DEFAULT_SEED = Request.DEFAULT_SEED;

  /** The description of a SOURCE parameter. */
  static final String SOURCE =
      "A generator's id, a plugin JAR, a file of direction numbers, matrices, a lattice or points"
          + " (- for standard input), class:NAME, python:NAME, serve:COMMAND, or"
          + " 'exec:COMMAND {dim} {points} {seed}'.";

  @Option(
      names = "--dim",
      paramLabel = "S",
      description =
          "The dimension (default: 32 for a generator, or its limit; all that a file has).")
  private @Nullable Integer dimension;

  @Option(names = "--seed", paramLabel = "K", description = "The seed (default: 1).")
  private long seed = DEFAULT_SEED;

  @Option(
      names = "--randomize",
      paramLabel = "HOW",
      converter = Choices.Randomizations.class,
      completionCandidates = Choices.Randomizations.class,
      description = "Randomize the source with the seed: ${COMPLETION-CANDIDATES}.")
  private @Nullable Randomization randomization;

  @Mixin private FileOptions files = new FileOptions();
  @Mixin private DeclarationOptions declarations = new DeclarationOptions();
  @Mixin private PluginOptions plugins = new PluginOptions();

  private OptionalInt neededDimension = OptionalInt.empty();

  /** Takes in what else bears on how a source is read. Call it before {@link #open}. */
  void prepareFor(Usage usage) {
    if (usage.normal() && randomization != null) {
      throw new InputException(
          "--randomize needs points of the unit cube, so it cannot go with --normal");
    }
    if (usage.normal()) {
      files.expectNormalValues();
    }
    neededDimension = usage.neededDimension();
  }

  Claims claims() {
    return declarations.claims();
  }

  /** Returns the resolver of SOURCE arguments. Closing it ends every process that it started. */
  Sources open(Terminal terminal) {
    Reading reading =
        new Reading(
            readOptions(),
            Optional.ofNullable(randomization),
            dimension == null ? neededDimension : requestedDimension(),
            declarations.declaration());
    return plugins.open(reading, terminal);
  }

  ReadOptions readOptions() {
    return files.readOptions(requestedDimension());
  }

  /** Drops {@code --randomize}, for a command on which it has no effect. */
  void ignoreRandomization(Terminal terminal) {
    if (randomization != null) {
      terminal.note(
          "--randomize has no effect on this command, which judges the generating matrices.");
      randomization = null;
    }
  }

  /** Names the options that had no effect. Call it once every source has been resolved. */
  void noteUnused(Terminal terminal) {
    files.noteUnused(terminal);
  }

  OptionalInt requestedDimension() {
    if (dimension != null && dimension < 1) {
      throw new InputException("--dim must be at least 1, not " + dimension);
    }
    return dimension == null ? OptionalInt.empty() : OptionalInt.of(dimension);
  }

  /** Returns {@code --dim} or its default, and refuses a dimension that the source lacks. */
  int dimension(Source source) {
    return source.checkDimension(requestedDimension().orElseGet(source::defaultDimension));
  }

  long seed() {
    return seed;
  }

  /** Returns the options that had an effect, apart from {@code --dim} and {@code --seed}. */
  List<String> arguments(boolean readsFile) {
    List<String> words = new ArrayList<>();
    if (randomization != null) {
      words.addAll(List.of("--randomize", randomization.word()));
    }
    words.addAll(readsFile ? files.arguments() : List.of());
    words.addAll(declarations.arguments());
    words.addAll(plugins.arguments());
    return words;
  }
}
