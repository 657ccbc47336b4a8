package qmcheck.internal.gate.repair;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class VertexCoverTest {

  @Test
  void isAsSmallAsTheBestOfAllSubsets() {
    Random random = new Random(1);
    for (int trial = 0; trial < 200; trial++) {
      int[][] graph = graph(2 + random.nextInt(10), random.nextDouble(), random);
      int least =
          IntStream.range(0, 1 << graph.length)
              .filter(subset -> covers(BitSet.valueOf(new long[] {subset}), graph))
              .map(Integer::bitCount)
              .min()
              .orElseThrow();

      VertexCover cover = cover(graph);

      assertThat(covers(cover.vertices(), graph)).isTrue();
      assertThat(cover.vertices().cardinality()).isEqualTo(least);
      assertThat(cover.least()).isTrue();
    }
  }

  @Test
  void aLongPathIsSolvedWithoutBranching() {
    int[][] path = new int[2_001][];
    Arrays.setAll(
        path, v -> IntStream.of(v - 1, v + 1).filter(u -> u >= 0 && u <= 2_000).toArray());

    VertexCover cover = cover(path);

    assertThat(cover.vertices().cardinality()).isEqualTo(1_000);
    assertThat(cover.least()).isTrue();
  }

  @Test
  @Tag("slow")
  void aLargeDenseGraphIsCoveredWithNoClaimToBeLeast() {
    int[][] graph = graph(600, 0.03, new Random(2));

    VertexCover cover = cover(graph);

    assertThat(covers(cover.vertices(), graph)).isTrue();
    assertThat(cover.least()).isFalse();
  }

  private static VertexCover cover(int[][] graph) {
    BitSet all = new BitSet();
    all.set(0, graph.length);
    return VertexCover.of(graph, all);
  }

  private static boolean covers(BitSet cover, int[][] graph) {
    return IntStream.range(0, graph.length)
        .allMatch(v -> cover.get(v) || IntStream.of(graph[v]).allMatch(cover::get));
  }

  private static int[][] graph(int size, double density, Random random) {
    boolean[][] edge = new boolean[size][size];
    for (int v = 0; v < size; v++) {
      for (int u = 0; u < v; u++) {
        edge[u][v] = random.nextDouble() < density;
        edge[v][u] = edge[u][v];
      }
    }
    return Arrays.stream(edge)
        .map(row -> IntStream.range(0, size).filter(u -> row[u]).toArray())
        .toArray(int[][]::new);
  }
}
