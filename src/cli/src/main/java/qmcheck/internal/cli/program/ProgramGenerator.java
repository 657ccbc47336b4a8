package qmcheck.internal.cli.program;

import qmcheck.api.Generator;
import qmcheck.api.PointStream;

/** A program as a generator, so that it can be randomized like any other. */
record ProgramGenerator(Program program, PointCache cache) implements Generator {

  @Override
  public String id() {
    return program.name();
  }

  @Override
  public String description() {
    return "The output of " + String.join(" ", program.template().words());
  }

  @Override
  public int maxDimension() {
    return program.fixedWidth().orElse(Integer.MAX_VALUE);
  }

  @Override
  public PointStream open(int dimension, long size, long seed) {
    return program.template().has(CommandTemplate.SKIP)
        ? new ProgramStream.Seekable(program, cache, dimension, size, seed)
        : new ProgramStream(program, cache, dimension, size, seed);
  }
}
