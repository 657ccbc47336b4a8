package qmcheck.internal.measure.net;

import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.XOR;

import java.util.stream.IntStream;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * One pair in each vector lane, step for step as in {@link ScalarPairLanes}. Successive vectors do
 * not depend on one another, so the processor overlaps their chains of operations.
 */
final class VectorPairLanes implements PairLanes {
  private static final VectorSpecies<Integer> INTS = IntVector.SPECIES_PREFERRED;
  private static final int LANES = INTS.length();

  // For each vector of pairs and each row: the basis vectors, then the columns that they came from.
  private final int[][] state;

  VectorPairLanes(int columns) {
    state = new int[BATCH / LANES][columns * 2 * LANES];
  }

  static Runnable warmUp() {
    int[] inverse = IntStream.range(0, 24).map(c -> 1 << c | 0x555555 >> (24 - c)).toArray();
    VectorPairLanes lanes = new VectorPairLanes(inverse.length);
    int[][] batch = new int[inverse.length][BATCH];
    int[][] t = new int[inverse.length + 1][BATCH];
    return () -> lanes.compute(inverse, batch, 2 * LANES, t);
  }

  @Override
  public void compute(int[] inverse, int[][] batch, int count, int[][] t) {
    for (int c = 0; c < inverse.length; c++) {
      for (int lane = 0; lane < count; lane += LANES) {
        combine(inverse[c], batch, lane, t[c + 1]);
      }
      for (int lane = 0; lane < count; lane += LANES) {
        insert(c, state[lane / LANES], lane, t[c + 1]);
      }
    }
  }

  private static void combine(int bits, int[][] batch, int lane, int[] out) {
    IntVector column = IntVector.zero(INTS);
    for (int rest = bits; rest != 0; rest &= rest - 1) {
      int[] term = batch[Integer.numberOfTrailingZeros(rest)];
      column = column.lanewise(XOR, IntVector.fromArray(INTS, term, lane));
    }
    column.intoArray(out, lane);
  }

  /** Takes the new columns from {@code io}, and leaves the t-values there. */
  private static void insert(int c, int[] state, int lane, int[] io) {
    IntVector column = IntVector.fromArray(INTS, io, lane);
    IntVector index = IntVector.broadcast(INTS, c);
    IntVector one = IntVector.broadcast(INTS, 1);
    // The strength so far, less the number of rows that have been passed.
    IntVector slack = index.add(one);
    int end = c * 2 * LANES;
    for (int at = 0; at < end; at += 2 * LANES) {
      IntVector basis = IntVector.fromArray(INTS, state, at);
      IntVector held = IntVector.fromArray(INTS, state, at + LANES);
      IntVector hit = column.lanewise(ASHR, 31);
      IntVector kept = held.max(index.and(hit));
      IntVector swap = held.sub(kept).lanewise(ASHR, 31);
      column = column.lanewise(XOR, basis.and(hit));
      basis.lanewise(XOR, column.and(swap)).intoArray(state, at);
      kept.intoArray(state, at + LANES);
      index = index.lanewise(XOR, held.lanewise(XOR, kept));
      slack = slack.sub(one).min(kept);
      column = column.add(column);
    }
    column.intoArray(state, end);
    index.intoArray(state, end + LANES);
    one.sub(slack).intoArray(io, lane);
  }
}
