package qmcheck.internal.benchmarks;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import qmcheck.api.SeekableStream;
import qmcheck.generators.Generators;
import umontreal.ssj.hups.FaureSequence;
import umontreal.ssj.hups.HaltonSequence;
import umontreal.ssj.hups.PointSetIterator;
import umontreal.ssj.hups.SobolSequence;

/** The time of one point, when the first 65,536 are written into a block of 1,024 rows. */
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(GeneratorBenchmark.POINTS)
public class GeneratorBenchmark extends Timed {
  static final int POINTS = 65_536;

  private static final int DIMENSION = 40;

  private final double[][] block = new double[1024][DIMENSION];
  private final SeekableStream sobol = open("sobol");
  private final SeekableStream halton = open("halton");
  private final SeekableStream faure = open("faure");
  private final PointSetIterator sobolSsj = new SobolSequence(30, 31, DIMENSION).iterator();
  private final PointSetIterator haltonSsj = new HaltonSequence(DIMENSION).iterator();

  // SSJ's time grows with its digits, so it gets the three that these points need and no more.
  private final PointSetIterator faureSsj = new FaureSequence(41, 3, 3, 3, DIMENSION).iterator();

  @Benchmark
  @SpeedTarget(value = "sobol, s = 40, one point, against SSJ", baseline = "sobolSsj", times = 2)
  public double[][] sobol() {
    return fill(sobol);
  }

  @Benchmark
  public double[][] sobolSsj() {
    return fill(sobolSsj);
  }

  @Benchmark
  @SpeedTarget(value = "halton, s = 40, one point, against SSJ", baseline = "haltonSsj", times = 4)
  public double[][] halton() {
    return fill(halton);
  }

  @Benchmark
  public double[][] haltonSsj() {
    return fill(haltonSsj);
  }

  @Benchmark
  @SpeedTarget(value = "faure, s = 40, one point, against SSJ", baseline = "faureSsj", times = 4)
  public double[][] faure() {
    return fill(faure);
  }

  @Benchmark
  public double[][] faureSsj() {
    return fill(faureSsj);
  }

  private static SeekableStream open(String id) {
    return (SeekableStream) Generators.builtIn(id).open(DIMENSION, POINTS, 0);
  }

  private double[][] fill(SeekableStream stream) {
    stream.seek(0);
    for (int done = 0; done < POINTS; done += block.length) {
      stream.fill(block);
    }
    return block;
  }

  private double[][] fill(PointSetIterator iterator) {
    iterator.resetCurPointIndex();
    for (int done = 0; done < POINTS; done += block.length) {
      for (double[] point : block) {
        iterator.nextPoint(point, DIMENSION);
      }
    }
    return block;
  }
}
