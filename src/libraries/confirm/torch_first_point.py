import torch
from torch.quasirandom import SobolEngine

# Point 0 is the digital shift, a whole number over 2^30.
engine = SobolEngine(2, scramble=True, seed=1)
first = engine.draw(2, dtype=torch.float64)[0] * 2**30
print("shift:      ", engine.shift.tolist())
print("first point:", first.long().tolist())

# Output:
# shift:       [287468019, 388430972]
# first point: [287468032, 388430976]
