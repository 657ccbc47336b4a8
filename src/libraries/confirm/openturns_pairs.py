import openturns as ot

# The box [0, 1/4) x [1/2, 1) of dimensions 10 and 18 should hold an eighth of the points.
points = ot.SobolSequence(32).generate(1023)
print(sum(x[9] < 0.25 and x[17] >= 0.5 for x in points), "of", len(points))

# Output:
# 0 of 1023
