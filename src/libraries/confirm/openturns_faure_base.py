import openturns as ot

# Faure's base must be at least the dimension. The first point is 1/base on every axis.
for dim in 3, 8, 32:
    points = ot.FaureSequence(dim).generate(1000)
    same = all(point[0] == point[dim - 1] for point in points)
    print("dimension", dim, "base", round(1 / points[0, 0]), "last axis equals first:", same)

# Output:
# dimension 3 base 2 last axis equals first: True
# dimension 8 base 7 last axis equals first: True
# dimension 32 base 31 last axis equals first: True
