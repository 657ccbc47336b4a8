import torch
from torch.quasirandom import SobolEngine

size = 2**14
single = SobolEngine(8, scramble=True, seed=135).draw(size)
double = SobolEngine(8, scramble=True, seed=135).draw(size, None, torch.double)
print(single.dtype)
for index, axis in (single == 1).nonzero().tolist():
    print("point", index, "dimension", axis + 1, "is 1.0, rounded from")
    print("1 - %d / 2^30" % (2**30 * (1 - double[index, axis])))

# Output:
# torch.float32
# point 9197 dimension 4 is 1.0, rounded from
# 1 - 30 / 2^30
