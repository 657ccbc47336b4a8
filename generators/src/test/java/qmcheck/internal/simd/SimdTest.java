package qmcheck.internal.simd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class SimdTest {
  @Test
  @Timeout(60)
  void aQuickKernelIsReadyOnlyWhenItHasAllButStoppedAllocating() throws InterruptedException {
    assumeTrue(Simd.AVAILABLE);
    AtomicInteger rounds = new AtomicInteger();
    AtomicReference<double[]> heap = new AtomicReference<>();
    Runnable kernel =
        () -> {
          int round = rounds.incrementAndGet();
          heap.set(new double[round <= 50 ? 8000 : round <= 150 ? 160 : 8]);
        };
    Simd simd = new Simd(() -> kernel);

    simd.expect(1);
    while (!simd.ready()) {
      Thread.sleep(5);
    }

    assertThat(rounds.get()).isEqualTo(151);
  }

  @Test
  void smallJobsStartTheWarmUpOnceTheyAddUp() {
    assumeTrue(Simd.AVAILABLE);
    Simd simd = new Simd(() -> () -> {});

    assertThat(simd.expect(0.3)).isFalse();
    assertThat(simd.expect(0.3)).isTrue();
  }
}
