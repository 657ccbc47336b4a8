package qmcheck.internal.service;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import qmcheck.api.Generator;

/**
 * What {@code qmcheck.generators.Generators} delegates to. The constructions and readers use that
 * package's exception and enum, so it reaches them as a service, and the packages form no cycle.
 */
public interface GeneratorFactory {
  List<Generator> builtIns();

  /** The layout is given by the names and texts of its settings. */
  Generator read(Path file, Map<String, String> layout);

  /** The randomization is given by its word. */
  Generator randomize(Generator generator, String randomization);
}
