package qmcheck.internal.battery.trials;

import java.util.Set;
import qmcheck.api.Claims;
import qmcheck.api.Generator;
import qmcheck.api.PointStream;
import qmcheck.api.SeekableStream;
import qmcheck.internal.source.Capability;
import qmcheck.internal.source.GuardedGenerator;
import qmcheck.internal.source.InProcessGenerator;

/** How the battery gets at a generator's points. None of them shows matrices or a vector. */
enum Route {
  SEEKABLE(2, Capability.ALL),
  NO_SEEK(1, Capability.ALL),
  /** Like a program that is started for each stream. */
  PROGRAM(1, Set.of(Capability.GENERATION)),
  /** The points of the quick battery's sample, and no others. */
  FILE(0, Set.of());

  /** The size of the quick battery's sample. */
  static final int SAMPLE = 1 << 14;

  /** Greater for a route that reaches more of the points. */
  final int reach;

  @SuppressWarnings("ImmutableEnumChecker") // The sets are those of Set.of.
  private final Set<Capability> capabilities;

  Route(int reach, Set<Capability> capabilities) {
    this.reach = reach;
    this.capabilities = capabilities;
  }

  boolean hasCheapStreams() {
    return capabilities.contains(Capability.CHEAP_STREAMS);
  }

  GuardedGenerator offer(Recipe recipe) {
    Source source = Composition.of(recipe);
    boolean file = this == FILE;
    boolean seekable = this == SEEKABLE;
    Generator generator =
        new Generator() {
          @Override
          public String id() {
            return "subject";
          }

          @Override
          public PointStream open(int dimension, long size, long seed) {
            SeekableStream stream =
                source.open(dimension, file ? SAMPLE : size, file ? recipe.seed() : seed);
            return seekable ? stream : stream::next;
          }

          @Override
          public int maxDimension() {
            return recipe.construction().maxDimension();
          }

          @Override
          public long maxSize() {
            return file ? SAMPLE : recipe.construction().maxSize();
          }

          @Override
          public Claims claims(int dimension) {
            return recipe.fault().filter(fault -> fault.kind().claimsRandomized).isPresent()
                ? Claims.none().withRandomized()
                : Claims.none();
          }
        };
    return new InProcessGenerator(generator, capabilities);
  }
}
