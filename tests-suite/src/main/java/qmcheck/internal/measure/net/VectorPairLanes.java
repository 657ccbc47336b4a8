package qmcheck.internal.measure.net;

import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.XOR;

import java.util.stream.IntStream;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * One pair in each vector lane, step for step as in {@link ScalarPairLanes}. Two vectors of pairs
 * go together, since each step waits for the one before. They are finished before the next two
 * begin, so that their state stays in the first-level cache.
 */
final class VectorPairLanes implements PairLanes {
  private static final VectorSpecies<Integer> INTS = IntVector.SPECIES_PREFERRED;
  private static final int LANES = INTS.length();

  // For each row and each vector of pairs: the basis vectors, then the columns that they came from.
  private final int[] state;

  VectorPairLanes(int columns) {
    state = new int[columns * 4 * LANES];
  }

  static Runnable warmUp() {
    int[] inverse = IntStream.range(0, 24).map(c -> 1 << c | 0x555555 >> (24 - c)).toArray();
    VectorPairLanes lanes = new VectorPairLanes(inverse.length);
    int[][] batch = new int[inverse.length][BATCH];
    int[][] t = new int[inverse.length + 1][BATCH];
    return () -> lanes.compute(inverse, batch, 0, 2 * LANES, t);
  }

  @Override
  public void compute(int[] inverse, int[][] batch, int from, int to, int[][] t) {
    for (int lane = from - from % (4 * LANES); lane < to; lane += 4 * LANES) {
      for (int c = 0; c < inverse.length; c++) {
        combine(inverse[c], batch, lane, t[c + 1]);
      }
    }
    for (int lane = from - from % (2 * LANES); lane < to; lane += 2 * LANES) {
      for (int c = 0; c < inverse.length; c++) {
        insert(c, state, lane, t[c + 1]);
      }
    }
  }

  /** Sums the chosen columns for four vectors of pairs, which share the cost of the loop. */
  private static void combine(int bits, int[][] batch, int lane, int[] out) {
    IntVector a = IntVector.zero(INTS);
    IntVector b = a;
    IntVector c = a;
    IntVector d = a;
    for (int rest = bits; rest != 0; rest &= rest - 1) {
      int[] term = batch[Integer.numberOfTrailingZeros(rest)];
      a = a.lanewise(XOR, IntVector.fromArray(INTS, term, lane));
      b = b.lanewise(XOR, IntVector.fromArray(INTS, term, lane + LANES));
      c = c.lanewise(XOR, IntVector.fromArray(INTS, term, lane + 2 * LANES));
      d = d.lanewise(XOR, IntVector.fromArray(INTS, term, lane + 3 * LANES));
    }
    a.intoArray(out, lane);
    b.intoArray(out, lane + LANES);
    c.intoArray(out, lane + 2 * LANES);
    d.intoArray(out, lane + 3 * LANES);
  }

  /** Takes the new columns from {@code io}, and leaves the t-values there. */
  private static void insert(int c, int[] state, int lane, int[] io) {
    IntVector one = IntVector.broadcast(INTS, 1);
    IntVector column0 = IntVector.fromArray(INTS, io, lane);
    IntVector column1 = IntVector.fromArray(INTS, io, lane + LANES);
    IntVector index0 = IntVector.broadcast(INTS, c);
    IntVector index1 = index0;
    // The strength so far, less the number of rows that have been passed.
    IntVector slack0 = index0.add(one);
    IntVector slack1 = slack0;
    int end = c * 4 * LANES;
    for (int at = 0; at < end; at += 4 * LANES) {
      IntVector basis = IntVector.fromArray(INTS, state, at);
      IntVector held = IntVector.fromArray(INTS, state, at + LANES);
      IntVector hit = column0.lanewise(ASHR, 31);
      IntVector kept = held.max(index0.and(hit));
      IntVector swap = held.sub(kept).lanewise(ASHR, 31);
      column0 = column0.lanewise(XOR, basis.and(hit));
      basis.lanewise(XOR, column0.and(swap)).intoArray(state, at);
      kept.intoArray(state, at + LANES);
      index0 = index0.lanewise(XOR, held.lanewise(XOR, kept));
      slack0 = slack0.sub(one).min(kept);
      column0 = column0.add(column0);

      basis = IntVector.fromArray(INTS, state, at + 2 * LANES);
      held = IntVector.fromArray(INTS, state, at + 3 * LANES);
      hit = column1.lanewise(ASHR, 31);
      kept = held.max(index1.and(hit));
      swap = held.sub(kept).lanewise(ASHR, 31);
      column1 = column1.lanewise(XOR, basis.and(hit));
      basis.lanewise(XOR, column1.and(swap)).intoArray(state, at + 2 * LANES);
      kept.intoArray(state, at + 3 * LANES);
      index1 = index1.lanewise(XOR, held.lanewise(XOR, kept));
      slack1 = slack1.sub(one).min(kept);
      column1 = column1.add(column1);
    }
    column0.intoArray(state, end);
    index0.intoArray(state, end + LANES);
    column1.intoArray(state, end + 2 * LANES);
    index1.intoArray(state, end + 3 * LANES);
    one.sub(slack0).intoArray(io, lane);
    one.sub(slack1).intoArray(io, lane + LANES);
  }
}
