"""The baseline for `wendroff spectra`: SciPy's eigenvalues of a Jacobi matrix and of a leading block, as JSON.

python3 eigenvalues.py MATRIX.csv ORDER
"""

import csv
import json
import sys

import numpy as np
from scipy.linalg import eigvalsh_tridiagonal


def main(path: str, order: int) -> None:
    with open(path, newline="") as file:
        rows = list(csv.DictReader(file))
    beta, beside = (np.array([float(row[name]) for row in rows if row[name]]) for name in ("beta", "offdiagonal"))
    spectrum, leading = (eigvalsh_tridiagonal(beta[:k], beside[: k - 1]).tolist() for k in (len(beta), order))
    json.dump({"spectrum": spectrum, "leading": leading}, sys.stdout)


if __name__ == "__main__":
    main(sys.argv[1], int(sys.argv[2]))
