package qmcheck.internal.cli.program;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PointCacheTest {
  /** So wide that a page holds one point, and the budget five. */
  private static final int WIDTH = 4096;

  private final PointCache cache = new PointCache(5L * WIDTH * Double.BYTES);

  @Test
  void aLongRunKeepsTheFirstPointsThatFit() {
    offer("a", 9);
    assertThat(count("a")).isEqualTo(5);
  }

  @Test
  void theCommandUsedLongestAgoGoesFirst() {
    offer("a", 2);
    offer("b", 2);
    assertThat(count("a")).isEqualTo(2);
    offer("c", 2);
    assertThat(List.of(count("a"), count("b"), count("c"))).containsExactly(2L, 0L, 2L);
  }

  private void offer(String command, int points) {
    PointCache.Prefix prefix = cache.of(List.of(command), WIDTH);
    IntStream.range(0, points).forEach(index -> prefix.offer(index, new double[WIDTH]));
  }

  private long count(String command) {
    PointCache.Prefix prefix = cache.of(List.of(command), WIDTH);
    return IntStream.range(0, 9).filter(index -> prefix.read(index, new double[1])).count();
  }
}
