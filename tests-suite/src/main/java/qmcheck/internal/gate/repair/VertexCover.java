package qmcheck.internal.gate.repair;

import java.util.Arrays;
import java.util.BitSet;

/**
 * A smallest set of vertices that touches every edge. With rows for vertices and offending pairs
 * for edges, no repair can change fewer rows.
 *
 * @param least whether the search proved that no cover is smaller
 */
record VertexCover(BitSet vertices, boolean least) {
  /** A larger graph first loses its busiest vertices, which is quick but proves nothing. */
  private static final int MOST_BRANCHED = 256;

  private static final int MOST_BRANCHES = 20_000;

  /**
   * Covers the edges among the given vertices. In a tie, the higher vertex is taken.
   *
   * @param neighbours each vertex's neighbours, without repeats
   */
  static VertexCover of(int[][] neighbours, BitSet among) {
    Search search = new Search(neighbours);
    BitSet live = (BitSet) among.clone();
    BitSet cover = search.shrink(live);
    cover.or(search.solve(live));
    for (int v = cover.nextSetBit(0); v >= 0; v = cover.nextSetBit(v + 1)) {
      if (Arrays.stream(neighbours[v]).allMatch(u -> cover.get(u) || !among.get(u))) {
        cover.clear(v);
      }
    }
    return new VertexCover(cover, search.exhaustive);
  }

  private static final class Search {
    private final int[][] neighbours;
    private int branches;
    private boolean exhaustive = true;

    Search(int[][] neighbours) {
      this.neighbours = neighbours;
    }

    /** Takes vertices out of {@code live} until few remain, and returns those that cover. */
    BitSet shrink(BitSet live) {
      int[] degree = new int[neighbours.length];
      live.stream().forEach(v -> degree[v] = degree(v, live));
      BitSet cover = new BitSet();
      while (true) {
        int leaf = -1;
        int busiest = -1;
        for (int v = live.nextSetBit(0); v >= 0; v = live.nextSetBit(v + 1)) {
          live.set(v, degree[v] > 0);
          leaf = leaf < 0 && degree[v] == 1 ? v : leaf;
          busiest = busiest < 0 || degree[v] >= degree[busiest] ? v : busiest;
        }
        if (live.cardinality() <= MOST_BRANCHED) {
          return cover;
        }
        exhaustive &= leaf >= 0;
        int taken = leaf >= 0 ? around(leaf, live).nextSetBit(0) : busiest;
        cover.set(taken);
        live.clear(taken);
        for (int u : neighbours[taken]) {
          degree[u]--;
        }
      }
    }

    /** Branches on the busiest vertex: a cover holds either it or all of its neighbours. */
    BitSet solve(BitSet live) {
      BitSet cover = reduce(live);
      while (!live.isEmpty()) {
        BitSet part = component(live);
        live.andNot(part);
        int busiest = part.stream().reduce((u, v) -> busier(u, v, part)).orElseThrow();
        BitSet alone = new BitSet();
        alone.set(busiest);
        BitSet best = taking(alone, part);
        BitSet others = around(busiest, part);
        if (others.cardinality() < best.cardinality() && mayBranch()) {
          BitSet second = taking(others, part);
          best = second.cardinality() < best.cardinality() ? second : best;
        }
        cover.or(best);
      }
      return cover;
    }

    private boolean mayBranch() {
      exhaustive &= branches < MOST_BRANCHES;
      return branches++ < MOST_BRANCHES;
    }

    private BitSet taking(BitSet taken, BitSet live) {
      BitSet rest = (BitSet) live.clone();
      rest.andNot(taken);
      BitSet cover = solve(rest);
      cover.or(taken);
      return cover;
    }

    /** Some least cover holds the neighbour of a leaf, and both of a triangle's other corners. */
    private BitSet reduce(BitSet live) {
      BitSet cover = new BitSet();
      for (int before = -1; before != live.cardinality(); ) {
        before = live.cardinality();
        for (int v = live.nextSetBit(0); v >= 0; v = live.nextSetBit(v + 1)) {
          int degree = degree(v, live);
          if (degree > 2) {
            continue;
          }
          BitSet around = around(v, live);
          if (degree < 2 || degree(around.nextSetBit(0), around) == 1) {
            cover.or(around);
            live.andNot(around);
            live.clear(v);
          }
        }
      }
      return cover;
    }

    private BitSet component(BitSet live) {
      BitSet part = new BitSet();
      BitSet frontier = new BitSet();
      for (int v = live.nextSetBit(0); v >= 0; v = frontier.nextSetBit(0)) {
        part.set(v);
        frontier.or(around(v, live));
        frontier.andNot(part);
      }
      return part;
    }

    private int busier(int lower, int higher, BitSet live) {
      return degree(lower, live) > degree(higher, live) ? lower : higher;
    }

    private int degree(int vertex, BitSet live) {
      int degree = 0;
      for (int u : neighbours[vertex]) {
        degree += live.get(u) ? 1 : 0;
      }
      return degree;
    }

    private BitSet around(int vertex, BitSet live) {
      BitSet around = new BitSet();
      for (int u : neighbours[vertex]) {
        around.set(u, live.get(u));
      }
      return around;
    }
  }
}
