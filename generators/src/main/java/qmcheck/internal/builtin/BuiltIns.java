package qmcheck.internal.builtin;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import qmcheck.api.Generator;
import qmcheck.generators.Randomization;
import qmcheck.internal.input.Inputs;
import qmcheck.internal.input.ReadOptions;
import qmcheck.internal.scramble.Randomized;
import qmcheck.internal.service.GeneratorFactory;
import qmcheck.internal.service.Services;

/** The built-in generators, readers and randomizations. */
public final class BuiltIns implements GeneratorFactory {
  private final List<Generator> generators =
      Services.load(
          Generator.class,
          BuiltIns.class.getClassLoader(),
          type -> type.getPackageName().equals(BuiltIns.class.getPackageName()));

  @Override
  public List<Generator> builtIns() {
    return generators;
  }

  @Override
  public Generator read(Path file, Map<String, String> layout) {
    return Inputs.read(file, new ReadOptions(layout)).generator();
  }

  @Override
  public Generator randomize(Generator generator, String randomization) {
    return new Randomized(generator, Randomization.of(randomization));
  }
}
