import openturns as ot

# Point 0 of each construction is the origin, and point 1 is 1/base on every axis.
print(ot.SobolSequence(2).generate(), ot.FaureSequence(5).generate())

# Output:
# [0.5,0.5] [0.2,0.2,0.2,0.2,0.2]
