import QuantLib as ql

# The box [0, 1/2) x [1/4, 1/2) of dimensions 13 and 24 should hold an eighth of the points.
sobol = ql.SobolRsg(32, 1, ql.SobolRsg.Jaeckel)
points = [sobol.nextSequence().value() for _ in range(2047)]
print(sum(x[12] < 0.5 and 0.25 <= x[23] < 0.5 for x in points), "of", len(points))

# Output:
# 0 of 2047
