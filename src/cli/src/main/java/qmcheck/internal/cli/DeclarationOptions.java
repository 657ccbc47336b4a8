package qmcheck.internal.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import picocli.CommandLine.Option;
import qmcheck.api.Claims;
import qmcheck.generators.InputException;
import qmcheck.internal.cli.declared.ClaimWords;
import qmcheck.internal.cli.declared.DeclaredGenerator;
import qmcheck.internal.cli.declared.DeclaredLimits;
import qmcheck.internal.result.Text;
import qmcheck.internal.source.GuardedGenerator;

/** The options that state limits and claims for a source that cannot state its own. */
final class DeclarationOptions {
  @Option(
      names = "--min-points",
      paramLabel = "N",
      converter = Count.class,
      description = "Declare the least size of a set. The source is never asked for a smaller one.")
  private long minSize = DeclaredLimits.NONE.minSize();

  @Option(
      names = "--max-points",
      paramLabel = "N",
      converter = Count.class,
      description = "Declare how many points the source has, such as 2^20.")
  private long maxSize = DeclaredLimits.NONE.maxSize();

  @Option(
      names = "--max-dim",
      paramLabel = "S",
      description = "Declare the greatest dimension of the source.")
  private int maxDimension = DeclaredLimits.NONE.maxDimension();

  @Option(
      names = "--claim",
      paramLabel = "CLAIM",
      split = ",",
      description = "Declare a claim for the battery to refute: " + ClaimWords.FORMS + ".")
  private List<String> claims = new ArrayList<>();

  /** Checks the options, and returns what applies them to a source. */
  UnaryOperator<GuardedGenerator> declaration() {
    if (minSize < 1 || maxSize < 1 || maxDimension < 1) {
      throw new InputException("--min-points, --max-points and --max-dim must be at least 1");
    }
    if (minSize > maxSize) {
      throw new InputException(
          Text.format("--min-points is %,d, above --max-points, %,d", minSize, maxSize));
    }
    claims();
    DeclaredLimits limits = new DeclaredLimits(1, maxDimension, minSize, maxSize);
    return arguments().isEmpty()
        ? UnaryOperator.identity()
        : source -> new DeclaredGenerator(source, limits, claims);
  }

  Claims claims() {
    return ClaimWords.add(Claims.none(), claims);
  }

  /** Returns these options as they were given. */
  List<String> arguments() {
    List<String> words = new ArrayList<>();
    if (minSize != DeclaredLimits.NONE.minSize()) {
      words.addAll(List.of("--min-points", Long.toString(minSize)));
    }
    if (maxSize != DeclaredLimits.NONE.maxSize()) {
      words.addAll(List.of("--max-points", Long.toString(maxSize)));
    }
    if (maxDimension != DeclaredLimits.NONE.maxDimension()) {
      words.addAll(List.of("--max-dim", Integer.toString(maxDimension)));
    }
    claims.forEach(claim -> words.addAll(List.of("--claim", claim)));
    return words;
  }
}
