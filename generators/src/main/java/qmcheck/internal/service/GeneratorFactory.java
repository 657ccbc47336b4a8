package qmcheck.internal.service;

import java.nio.file.Path;
import java.util.List;
import qmcheck.api.Generator;

/**
 * What {@code qmcheck.generators.Generators} delegates to. The constructions and readers use that
 * package's exception and enum, so it reaches them as a service, and the packages form no cycle.
 */
public interface GeneratorFactory {
  List<Generator> builtIns();

  Generator read(Path file);

  /** The randomization is given by its word. */
  Generator randomize(Generator generator, String randomization);
}
