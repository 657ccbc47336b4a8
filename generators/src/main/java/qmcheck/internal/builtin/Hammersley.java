package qmcheck.internal.builtin;

import java.util.stream.IntStream;
import qmcheck.api.PointStream;
import qmcheck.api.SeekableStream;
import qmcheck.internal.stream.AbstractGenerator;
import qmcheck.internal.stream.DigitBased;
import qmcheck.internal.stream.IndexedStream;
import qmcheck.internal.stream.PrimeTable;

/** The set of Hammersley (1960): i / N, followed by Halton's point i in one dimension fewer. */
public class Hammersley extends AbstractGenerator implements DigitBased {
  public Hammersley() {
    this("hammersley", "Hammersley set: i/N, then the Halton sequence");
  }

  private Hammersley(String id, String description) {
    super(id, description, MAX_DIMENSION, MAX_SIZE);
  }

  /** Opens the axes after the first. */
  SeekableStream otherAxes(int count, long seed) {
    return HaltonStream.plain(count);
  }

  @Override
  protected final PointStream stream(int dimension, long size, long seed) {
    long n = checkedSize(size);
    SeekableStream others = otherAxes(dimension - 1, seed);
    double[] rest = new double[dimension - 1];
    return new IndexedStream(n) {
      @Override
      protected void write(long index, double[] point) {
        others.next(rest);
        point[0] = (double) index / n;
        System.arraycopy(rest, 0, point, 1, rest.length);
      }

      @Override
      protected void moveTo(long index) {
        others.seek(index);
      }
    };
  }

  @Override
  public int[] bases(int dimension) {
    return IntStream.range(0, checkedDimension(dimension))
        .map(axis -> PrimeTable.get(Math.max(0, axis - 1)))
        .toArray();
  }

  /** Random points with i / N for a first axis (Morokoff and Caflisch 1994, section 6). */
  public static final class WithRandomAxes extends Hammersley {
    public WithRandomAxes() {
      super("hammersley-random", "i/N, then pseudo-random coordinates");
    }

    @Override
    SeekableStream otherAxes(int count, long seed) {
      return PseudoRandom.points(count, seed);
    }

    @Override
    public int[] bases(int dimension) {
      return DigitBased.uniform(2, checkedDimension(dimension));
    }
  }
}
