from scipy.stats import qmc

try:
    qmc.Sobol(2, bits=64).fast_forward(5)
except ValueError as error:
    print(error)

# Output:
# Buffer dtype mismatch, expected 'uint32_t' but got 'unsigned long'
