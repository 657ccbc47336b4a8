package qmcheck.internal.cli.source;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import qmcheck.api.Generator;
import qmcheck.generators.Generators;
import qmcheck.generators.Randomization;
import qmcheck.internal.input.ReadOptions;
import qmcheck.internal.source.GuardedGenerator;

/**
 * The options that say how a source is read, randomized and declared.
 *
 * @param dimension the value of {@code --dim}
 * @param declaration adds the limits and claims that the user has declared
 */
public record Reading(
    ReadOptions files,
    Optional<Randomization> randomization,
    OptionalInt dimension,
    UnaryOperator<GuardedGenerator> declaration) {

  public static final Reading PLAIN =
      new Reading(
          ReadOptions.DEFAULT, Optional.empty(), OptionalInt.empty(), UnaryOperator.identity());

  Generator randomize(Generator generator) {
    return randomization.map(kind -> Generators.randomize(generator, kind)).orElse(generator);
  }
}
