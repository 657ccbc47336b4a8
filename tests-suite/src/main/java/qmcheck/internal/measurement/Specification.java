package qmcheck.internal.measurement;

import java.util.List;
import java.util.OptionalInt;
import java.util.OptionalLong;

/**
 * Which points of a source to measure.
 *
 * @param axes the projection, counted from 0; empty for all axes
 * @param size the number of points, unless it is left to the source
 * @param base the base in which to read them as a net, unless it is left to the points
 */
public record Specification(
    int dimension, List<Integer> axes, OptionalLong size, long seed, OptionalInt base) {}
