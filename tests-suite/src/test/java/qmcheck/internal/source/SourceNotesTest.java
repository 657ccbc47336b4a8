package qmcheck.internal.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.reflect.Method;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.locks.LockSupport;
import java.util.function.LongConsumer;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import qmcheck.api.Generator;
import qmcheck.api.LimitException;
import qmcheck.api.PointStream;
import qmcheck.api.SeekableStream;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Status;

/** What the source layer keeps of the faults that no check reports. */
class SourceNotesTest {
  private static final Runnable CLOSES = () -> {};

  @ParameterizedTest
  @ValueSource(longs = {5000, 1 << 20, 1L << 31})
  void anUndeclaredRefusalIsQuotedOnceThoughItsCallerSwallowsIt(long limit) {
    SampledSource source =
        source(
            index -> {
              if (index >= limit) {
                throw new IllegalStateException(index + " is past the last index");
              }
            },
            CLOSES);
    assertThat(source.farPoints().tryAt(limit, 4)).isEmpty();
    assertThat(source.farPoints().tryAt(2 * limit, 4)).isEmpty();

    assertThat(SourceNotes.of(source))
        .singleElement()
        .asString()
        .contains("threw IllegalStateException", "is past the last index", "in 1 dimension");
  }

  @Test
  void aDeclaredLimitNeedsNoNote() {
    SampledSource source =
        source(
            index -> {
              if (index >= 5000) {
                throw new LimitException("at most 5,000 points");
              }
            },
            CLOSES);
    assertThat(source.farPoints().tryAt(5000, 4)).isEmpty();
    assertThat(SourceNotes.of(source)).isEmpty();
  }

  @Test
  @Tag("slow")
  void aSeekThatIsGivenUpIsMentioned() {
    SampledSource source =
        source(index -> LockSupport.parkNanos(index >> 14 == 0 ? 0 : 500_000_000), CLOSES);
    assertThat(source.farPoints().obstacle()).isPresent();
    assertThat(SourceNotes.of(source)).singleElement().asString().contains("too slow");
  }

  @Test
  void aFailureToCloseCostsNoPointsAndIsReportedOnceWithoutHidingADefect() {
    SampledSource source = source(index -> {}, () -> List.of().get(0));
    assertThat(source.sample().size()).isEqualTo(256);

    Finding.Draft defect = Finding.fail("A defect.");
    assertThat(FaultFindings.orCloseFailure(defect, source)).isSameAs(defect);
    assertThat(FaultFindings.orCloseFailure(Finding.pass("Sound."), source).status())
        .isEqualTo(Status.ERROR);
    source.guarded().firstPoints(1, 4, 1, 4);
    assertThat(FaultFindings.orCloseFailure(Finding.pass("Sound."), source).status())
        .isEqualTo(Status.PASS);
  }

  @Test
  void aDeadlinePassesAFailureToCloseOn() {
    Generator generator = new VanDerCorput(index -> {}, () -> List.of().get(0));
    try (GuardedGenerator timed =
        new DeadlineGenerator(new InProcessGenerator(generator), Duration.ofMinutes(1))) {
      assertThatThrownBy(() -> timed.firstPoints(1, 4, 1, 4)).isInstanceOf(PluginFault.class);
    }
  }

  /** A default method that is not passed on would silently stand in for the source's own. */
  @Test
  void theObserverPassesEveryCallOn() {
    assertThat(Arrays.stream(ObservedGenerator.class.getMethods()))
        .filteredOn(method -> method.getDeclaringClass() == GuardedGenerator.class)
        .extracting(Method::getName)
        .containsExactly("firstPoints");
  }

  private static SampledSource source(LongConsumer onSeek, Runnable onClose) {
    return new SampledSource(
        new InProcessGenerator(new VanDerCorput(onSeek, onClose)),
        1,
        1,
        256,
        any -> OptionalInt.empty());
  }

  private record VanDerCorput(LongConsumer onSeek, Runnable onClose) implements Generator {
    @Override
    public String id() {
      return "van-der-corput";
    }

    @Override
    public PointStream open(int dimension, long size, long seed) {
      return new Points();
    }

    private final class Points implements SeekableStream, AutoCloseable {
      private long index;

      @Override
      public void next(double[] point) {
        point[0] = (Long.reverse(index++) >>> 11) * 0x1p-53;
      }

      @Override
      public void seek(long target) {
        onSeek.accept(target);
        index = target;
      }

      @Override
      public void close() {
        onClose.run();
      }
    }
  }
}
