package qmcheck.internal.measure.lattice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import qmcheck.api.LatticeVector;
import qmcheck.internal.measure.Sets;
import qmcheck.internal.parallel.ParallelRunner;

class LatticeMeritTest {

  @Test
  void theSpectralTestFindsTheShortestDualVector() {
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 3000; trial++) {
      int size = random.nextInt(1, 400);
      LatticeVector lattice = LatticeVector.of(size, random.nextInt(size), random.nextInt(size));
      long shortest = Long.MAX_VALUE;
      for (long a = 0; a <= 25; a++) {
        for (long b = a == 0 ? 1 : -25; b <= 25; b++) {
          if ((a * lattice.component(0) + b * lattice.component(1)) % size == 0) {
            shortest = Math.min(shortest, a * a + b * b);
          }
        }
      }
      SpectralTest test = SpectralTest.of(lattice, 0, 1);
      assertThat(test.h1() * test.h1() + test.h2() * test.h2()).isEqualTo(shortest);
      assertThat((test.h1() * lattice.component(0) + test.h2() * lattice.component(1)) % size)
          .isZero();
      assertThat(test.merit()).isBetween(0.0, 1.0);
    }
  }

  /** F(2k + 1) = F(k)² + F(k + 1)², and the Fibonacci lattice of that size is square. */
  @Test
  void aHugeFibonacciLatticeIsSquare() {
    long f81 = 37_889_062_373_143_906L;
    SpectralTest test = SpectralTest.of(LatticeVector.of(f81, 1, 23_416_728_348_467_685L), 0, 1);
    assertThat(test.h1() * test.h1() + test.h2() * test.h2()).isEqualTo(f81);
  }

  @Test
  void p2OfEquallySpacedPointsIsTwiceZetaOfTwoOverNSquared() {
    P2 p2 = P2.of(LatticeVector.of(100_003, 17), 1, Sets.THREE_THREADS);
    assertThat(p2.value())
        .isCloseTo(Math.PI * Math.PI / 3 / 100_003 / 100_003, withinPercentage(1e-4));
    assertThat(p2.ratioToRandom()).isCloseTo(1 / Math.sqrt(100_003), withinPercentage(1e-4));
    assertThat(p2.precise()).isTrue();
    assertThat(P2.of(LatticeVector.of(100_003, 17), 1, ParallelRunner.SERIAL)).isEqualTo(p2);
  }

  @Test
  void inHighDimensionTheOriginDominatesP2() {
    long[] vector = new SplittableRandom(2).longs(2000, 1, 1021).toArray();
    assertThat(P2.of(LatticeVector.of(1021, vector), 1, ParallelRunner.SERIAL).log10())
        .isCloseTo(2000 * Math.log10(1 + Math.PI * Math.PI / 3) - Math.log10(1021), within(1e-9));
  }

  @Test
  void p2AgreesWithLatNetBuilder() throws IOException {
    long[] numbers =
        Files.readAllLines(Sets.publicData("latnetbuilder/lat.txt")).stream()
            .map(line -> line.replaceAll("#.*", "").strip())
            .filter(line -> !line.isEmpty())
            .mapToLong(Long::parseLong)
            .toArray();
    LatticeVector lattice = LatticeVector.of(numbers[1], Arrays.copyOfRange(numbers, 2, 102));
    assertThat(P2.of(lattice, 0.1, ParallelRunner.SERIAL).value())
        .isCloseTo(3.43232e7, within(50.0));
  }
}
