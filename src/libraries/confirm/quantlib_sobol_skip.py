import QuantLib as ql

for draws in 0, 1:
    sobol = ql.SobolRsg(1)
    for _ in range(draws):
        sobol.nextSequence()
    sobol.skipTo(5)
    print(sobol.nextSequence().value())

# Output:
# (0.625,)
# (0.125,)
