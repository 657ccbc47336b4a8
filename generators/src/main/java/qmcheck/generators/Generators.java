package qmcheck.generators;

import java.nio.file.Path;
import java.util.List;
import java.util.ServiceLoader;
import java.util.stream.Collectors;
import qmcheck.api.Generator;
import qmcheck.internal.service.GeneratorFactory;

/**
 * The built-in generators, generators from files, and randomizations of any generator.
 *
 * <pre>{@code
 * Generator table = Generators.read(Path.of("directions.txt"));
 * Generator scrambled = Generators.randomize(table, Randomization.OWEN);
 * double[][] points = new double[1024][8];
 * scrambled.open(8, points.length, 42).fill(points);
 * }</pre>
 */
public final class Generators {
  private static final GeneratorFactory FACTORY =
      ServiceLoader.load(GeneratorFactory.class, Generators.class.getClassLoader())
          .findFirst()
          .orElseThrow(
              () ->
                  new IllegalStateException(
                      "The service files of qmcheck-generators are missing. Merge them when shading."));

  private Generators() {}

  /**
   * Returns a built-in generator, such as {@code sobol}.
   *
   * @throws InputException if none has this id
   */
  public static Generator builtIn(String id) {
    for (Generator generator : builtIns()) {
      if (generator.id().equals(id)) {
        return generator;
      }
    }
    throw new InputException(
        "There is no built-in generator '"
            + id
            + "'. Choose from "
            + builtIns().stream().map(Generator::id).collect(Collectors.joining(", "))
            + ".");
  }

  /** Returns every built-in generator, and no plugin. They may be shared between threads. */
  public static List<Generator> builtIns() {
    return FACTORY.builtIns();
  }

  /**
   * Returns the points of a file as a generator. The file holds Sobol' direction numbers, a digital
   * net, a lattice, a polynomial lattice or points, and is recognised by its content.
   *
   * @throws InputException if the file cannot be read or is invalid. The message names the line
   */
  public static Generator read(Path file) {
    return read(file, FileLayout.detected());
  }

  /**
   * Returns the points of a file that is ambiguous, or does not state all that is needed.
   *
   * @throws InputException if the file cannot be read in that way or is invalid
   */
  public static Generator read(Path file, FileLayout layout) {
    return FACTORY.read(file, layout.settings());
  }

  /**
   * Returns a generator whose seed selects a randomization of the given one's points.
   *
   * @throws InputException if the randomization does not suit the generator, as a digit
   *     randomization does not suit a lattice
   */
  public static Generator randomize(Generator generator, Randomization randomization) {
    return FACTORY.randomize(generator, randomization.word());
  }
}
