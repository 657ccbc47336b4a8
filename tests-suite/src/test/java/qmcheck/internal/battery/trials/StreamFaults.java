package qmcheck.internal.battery.trials;

import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiFunction;
import java.util.function.ObjLongConsumer;
import qmcheck.api.SeekableStream;
import qmcheck.internal.battery.trials.FaultKind.Due;
import qmcheck.internal.battery.trials.Recipe.Fault;
import qmcheck.internal.random.Hash;

/** Faults in how a stream keeps its contract. */
final class StreamFaults {
  private StreamFaults() {}

  static List<FaultKind> all() {
    return List.of(
        kind("unwritten", StreamFaults::unwritten).axes(1).causes("unwritten-buffer"),
        seeking("seek-ignored", (stream, index) -> {}).causes("seek-ignored"),
        seeking("seek-off-by-one", (stream, index) -> stream.seek(index + 1))
            .causes("seek-off-by-one"),
        kind("fill-skips", StreamFaults::fillSkips)
            .in(recipe -> recipe.route() == Route.SEEKABLE && recipe.isSequence())
            .causes("fill-loses-position"),
        kind("state-in-buffer", StreamFaults::stateInBuffer)
            .causes("kept-array")
            .in(recipe -> recipe.route().hasCheapStreams()),
        new FaultKind(
                "unrepeatable",
                Due.FAIL,
                (sound, recipe, fault) -> {
                  AtomicLong opened = new AtomicLong();
                  return sound.reseeded(seed -> Hash.key(seed, opened.incrementAndGet()));
                })
            .inStream()
            .in(Recipe::isRandomized)
            .causes(FaultKind.OF_ANOTHER_DRAW),
        new FaultKind(
                "throws",
                Due.FAIL,
                (sound, recipe, fault) ->
                    sound.edited(
                        (n, x, seed) -> {
                          if (n == fault.index()) {
                            throw new ArithmeticException("/ by zero");
                          }
                        }))
            .inStream()
            .indices(0, Route.SAMPLE - 1));
  }

  private static FaultKind kind(
      String name, BiFunction<SeekableStream, Fault, SeekableStream> spoil) {
    return new FaultKind(
            name,
            Due.FAIL,
            (sound, recipe, fault) ->
                (dimension, size, seed) -> spoil.apply(sound.open(dimension, size, seed), fault))
        .inStream();
  }

  private static FaultKind seeking(String name, ObjLongConsumer<SeekableStream> seek) {
    return kind(
            name,
            (stream, fault) ->
                new Forwarding(stream) {
                  @Override
                  public void seek(long index) {
                    seek.accept(stream, index);
                  }
                })
        .in(recipe -> recipe.route() == Route.SEEKABLE && recipe.isSequence());
  }

  private static SeekableStream unwritten(SeekableStream stream, Fault fault) {
    return new Forwarding(stream) {
      @Override
      public void next(double[] point) {
        double before = point[fault.axis()];
        stream.next(point);
        point[fault.axis()] = before;
      }
    };
  }

  private static SeekableStream fillSkips(SeekableStream stream, Fault fault) {
    return new Forwarding(stream) {
      @Override
      public void fill(double[][] block) {
        stream.fill(block);
        if (block.length > 0) {
          stream.next(block[0].clone());
        }
      }
    };
  }

  /** Steps from the last array that it wrote, so a caller who changes that spoils the rest. */
  private static SeekableStream stateInBuffer(SeekableStream stream, Fault fault) {
    return new Forwarding(stream) {
      private double[] callers = {0};
      private double written;

      @Override
      public void next(double[] point) {
        double change = callers[0] - written;
        stream.next(point);
        written = point[0];
        point[0] += change - Math.floor(point[0] + change);
        callers = point;
      }
    };
  }

  private static class Forwarding implements SeekableStream {
    private final SeekableStream inner;

    Forwarding(SeekableStream inner) {
      this.inner = inner;
    }

    @Override
    public void next(double[] point) {
      inner.next(point);
    }

    @Override
    public void seek(long index) {
      inner.seek(index);
    }
  }
}
