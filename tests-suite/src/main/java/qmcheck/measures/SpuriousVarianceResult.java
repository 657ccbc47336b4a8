package qmcheck.measures;

/**
 * The spurious variance V: the error that correlation between the axes causes in the variance of a
 * Brownian path's end, which should be 1.
 *
 * @param value V; negative where paths have too little variance
 * @param randomDeviation its standard deviation for as many random points, whose mean is 0
 */
public record SpuriousVarianceResult(double value, double randomDeviation) {}
