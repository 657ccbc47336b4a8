import numpy as np
from scipy.stats import qmc

# In a 64 by 64 grid, 4,096 random points leave 1/e = 0.37 of the cells empty.
for engine in qmc.LatinHypercube(2, seed=1), qmc.Sobol(2, seed=1):
    cells = np.unique(np.floor(64 * engine.random(4096)), axis=0)
    print(type(engine).__name__, round(1 - len(cells) / 4096, 1))

# Output:
# LatinHypercube 0.4
# Sobol 0.0
