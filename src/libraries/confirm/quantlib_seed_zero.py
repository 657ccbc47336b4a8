import QuantLib as ql

for seed in 1, 0:
    first, second = ql.HaltonRsg(2, seed), ql.HaltonRsg(2, seed)
    print("seed", seed, "repeats:", first.nextSequence().value() == second.nextSequence().value())

# Output:
# seed 1 repeats: True
# seed 0 repeats: False
