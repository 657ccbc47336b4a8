import contextlib, io
from concurrent.futures import ThreadPoolExecutor
from scipy.stats import qmc

def points(thread):
    return qmc.Sobol(2, scramble=False).random(8).tolist()

for trial in "first", "second":
    with contextlib.redirect_stderr(io.StringIO()), ThreadPoolExecutor(8) as pool:
        drawn = list(pool.map(points, range(8)))
    print(trial, "time, all threads agree:", drawn == [points(0)] * 8)

# Output:
# first time, all threads agree: False
# second time, all threads agree: True
