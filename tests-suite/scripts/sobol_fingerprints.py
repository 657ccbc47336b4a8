#!/usr/bin/env python3
"""Prints the fingerprints by which qmcheck names published Sobol' tables.

Usage: sobol_fingerprints.py TABLE_FOLDER > sobol-fingerprints.txt

Needs the table files, GSL, and the Python modules QuantLib and openturns. A library's rows are
recovered from its points. A table that only repeats the start of an earlier one is left out.
"""

import ctypes
import ctypes.util
import sys
import zlib
from pathlib import Path

import openturns
import QuantLib

DIMENSIONS = 1111
COLUMNS = 16  # Three more than the greatest degree in so many dimensions.
BITS = 32
ROWS_A_LINE = 16


def from_file(path):
    """Returns the rows (s, a, m_1, ..., m_s) of a file in Joe and Kuo's layout."""
    lines = [line.split("#")[0].split() for line in path.read_text().splitlines()]
    rows = [tuple(map(int, words[1:])) for words in lines if words and words[0].isdigit()]
    return [row for row in rows if row[0] > 0][: DIMENSIONS - 1]


def row_of(columns):
    """Returns the row of least degree whose recurrence gives these direction numbers."""
    for s in range(1, len(columns) - 2):
        rest, a = columns[s] ^ columns[0] ^ columns[0] >> s, 0
        for i in range(s - 1, 0, -1):
            if rest >> (BITS - 1 - i) & 1:
                rest, a = rest ^ columns[i], a | 1 << (i - 1)
        v = columns[:s]
        for k in range(s, len(columns)):
            v.append(v[k - s] ^ v[k - s] >> s)
            for i in range(1, s):
                v[k] ^= v[k - s + i] * (a >> (i - 1) & 1)
        if v == columns:
            return (s, a, *(v[k] >> (BITS - 1 - k) for k in range(s)))
    raise ValueError("an axis follows no Sobol' recurrence")


def from_points(point_at):
    """In Gray-code order, point 2^(k+1) - 1 holds column k of every matrix."""
    points = [point_at(2 ** (k + 1) - 1) for k in range(COLUMNS)]
    axes = [[round(x * 2**BITS) for x in axis] for axis in zip(*points)]
    if axes[0] != [1 << (BITS - 1 - k) for k in range(COLUMNS)]:
        raise ValueError("the first axis is not van der Corput's in Gray-code order")
    return [row_of(axis) for axis in axes[1:]]


def from_stream(next_point):
    """Takes a generator that starts at point 1."""
    position = 0

    def point_at(index):
        nonlocal position
        for position in range(position + 1, index + 1):
            point = next_point()
        return list(point)

    return from_points(point_at)


def from_gsl():
    gsl = ctypes.CDLL(ctypes.util.find_library("gsl"))
    gsl.gsl_qrng_alloc.restype = ctypes.c_void_p
    state = ctypes.c_void_p(gsl.gsl_qrng_alloc(ctypes.c_void_p.in_dll(gsl, "gsl_qrng_sobol"), 40))
    point = (ctypes.c_double * 40)()

    def next_point():
        gsl.gsl_qrng_get(state, point)
        return point

    return from_stream(next_point)


def from_quantlib(name, dimension=DIMENSIONS):
    def point_at(index):
        # skipTo(n) leads to point n + 1, but only on a fresh generator.
        generator = QuantLib.SobolRsg(dimension, 1, getattr(QuantLib.SobolRsg, name))
        generator.skipTo(index - 1)
        return generator.nextSequence().value()

    return from_points(point_at)


def tables(folder):
    """Where several tables fit the points, qmcheck names the first."""
    yield "Joe–Kuo D6", from_file(folder / "new-joe-kuo-6.21201")
    yield "Joe–Kuo D5", from_file(folder / "new-joe-kuo-5.21201")
    yield "Joe–Kuo D7", from_file(folder / "new-joe-kuo-7.21201")
    yield "Bratley–Fox", from_gsl()
    yield "Joe–Kuo 2003", from_file(folder / "joe-kuo-2003.1111")
    yield "Joe–Kuo other-4", from_file(folder / "joe-kuo-other-4.5600")
    yield "OneTwo", from_file(folder / "one-two.692")
    # Past the end of a table, QuantLib draws initial values at random.
    yield "QuantLib's SobolLevitan", from_quantlib("SobolLevitan", 40)
    yield "Lemieux–Cieslak–Luttmer", from_quantlib("SobolLevitanLemieux", 360)
    yield "Jäckel", from_quantlib("Jaeckel", 32)
    for name in ("JoeKuoD5", "JoeKuoD6", "JoeKuoD7", "Kuo", "Kuo2", "Kuo3"):
        yield f"QuantLib's {name}", from_quantlib(name)
    yield "OpenTURNS's table", from_stream(openturns.SobolSequence(DIMENSIONS).generate)


def fingerprint(row):
    """The degree in base 36, then the low 20 bits of the CRC-32 of "s a m_1 ... m_s" in hex."""
    checksum = zlib.crc32(" ".join(map(str, row)).encode())
    return "0123456789abcdefghijklmnopqrstuvwxyz"[row[0]] + format(checksum & 0xFFFFF, "05x")


def main():
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    print("# Made by tests-suite/scripts/sobol_fingerprints.py. One word a row, from dimension 2.")
    seen = {}
    for name, rows in tables(Path(sys.argv[1])):
        same = [other for other, known in seen.items() if known[: len(rows)] == rows]
        if same:
            print(f"{name} is {same[0]}", file=sys.stderr)
            continue
        if seen:  # The first table is built in, and compared number by number.
            print(f"= {name}")
            for start in range(0, len(rows), ROWS_A_LINE):
                print(*map(fingerprint, rows[start : start + ROWS_A_LINE]))
        seen[name] = rows


if __name__ == "__main__":
    main()
