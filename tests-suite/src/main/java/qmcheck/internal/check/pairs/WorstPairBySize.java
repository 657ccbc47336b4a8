package qmcheck.internal.check.pairs;

import java.util.Map;
import qmcheck.internal.projection.Ranking;

/** The pair with the greatest T_N among the first axes, at each size that was scanned. */
public record WorstPairBySize(int dimension, Map<Integer, Ranking.Entry> bySize) {}
