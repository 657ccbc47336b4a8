import torch
from torch.quasirandom import SobolEngine

engine = SobolEngine(2, scramble=True, seed=135)
shift = engine.shift.tolist()
first = engine.draw(4, None, torch.double)[0].tolist()
for exact, given in zip(shift, first):
    print("the shift is", exact, "/ 2^30, and point 0 is", int(given * 2**30))

# Output:
# the shift is 582869295 / 2^30, and point 0 is 582869312
# the shift is 986308387 / 2^30, and point 0 is 986308416
