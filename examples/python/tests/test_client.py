"""Drives the installed client against a real Wendroff, which is on the PATH or in WENDROFF_LAUNCHER."""

import doctest
import multiprocessing
import os
import pickle
import signal
import tempfile
import threading
import unittest
from concurrent.futures import ThreadPoolExecutor
from decimal import Decimal
from fractions import Fraction
from pathlib import Path

import mpmath
import numpy as np
from numpy.testing import assert_allclose

import wendroff

X, Y = [1, 2, 3, 4], [1.5, 3.5]
GAMMA = [1, Fraction(15, 16), Fraction(9, 16)]


def first_entry(centre: int) -> float:
    return float(wendroff.solve([centre - 1, centre + 1], [centre]).beta[0])


class Numbers(unittest.TestCase):
    def test_arrays_give_a_matrix_with_their_spectra(self) -> None:
        x = np.cos(np.linspace(0.1, 3, 40))
        y = (x[:-1] + x[1:])[::3] / 2
        result = wendroff.solve(x, y, show="matrix")
        self.assertEqual((result.beta.dtype, result.matrix.shape), (np.float64, (40, 40)))
        assert_allclose(np.linalg.eigvalsh(result.matrix), np.sort(x), rtol=0, atol=1e-14)
        assert_allclose(np.linalg.eigvalsh(result.matrix[:13, :13]), np.sort(y), rtol=0, atol=1e-14)
        self.assertEqual(list(result.used["spectrum"]), sorted(x))

    def test_a_rule_comes_from_a_family_a_table_or_moments(self) -> None:
        rule = wendroff.rule("legendre", 6)
        self.assertAlmostEqual(rule.weights @ rule.nodes**10, 2 / 11, places=15)
        assert_allclose(wendroff.rule({"nodes": rule.nodes, "weights": rule.weights}, 3).gamma, [1 / 3, 4 / 15])
        assert_allclose(wendroff.rule(np.array([1.0, 2, 2, 3]), 3).weights, [0.25, 0.5, 0.25])
        moments = {"moments": [Fraction(1, k) for k in range(1, 5)]}
        self.assertEqual(list(wendroff.rule(moments, 3, fixed=[0, 1], precision="exact").weights * 6), [1, 4, 1])
        assert_allclose(wendroff.rule({"moments": [2, 1j]}, 2, circle=True).reflection, [-0.5j])
        self.assertEqual(mpmath.nstr(wendroff.rule("hermite", 400).weights[0], 5), "4.9701e-334")
        with self.assertRaisesRegex(wendroff.NoSolution, "no Kronrod extension"):
            wendroff.rule("hermite", 3, kronrod=True)

    def test_any_kind_of_list_will_do(self) -> None:
        spectra = (range(1, 5), np.arange(1, 5, dtype=np.int8), "1..4", mpmath.matrix(X), np.array([X], np.longdouble))
        leading = (
            (Fraction(3, 2), "7/2"),
            np.array(Y, np.float32),
            [Decimal("1.5"), 3.5 + 0j],
            np.c_[Y],
            mpmath.matrix(Y),
        )
        for x, y in zip(spectra, leading):
            self.assertEqual(list(wendroff.solve(x, y, precision="exact").gamma), GAMMA)

    def test_fractions_of_any_length_stay_exact(self) -> None:
        tiny = Fraction(1, 3**10000)
        self.assertEqual(wendroff.solve([0, 1], [tiny], precision="exact").gamma[0], tiny * (1 - tiny))

    def test_digits_survive_whatever_mpmath_is_set_to(self) -> None:
        with mpmath.workdps(70):
            y = -mpmath.sqrt(2) / 1000
        result = wendroff.solve([-1, 1], [y], precision=60)
        gamma = result.gamma[0]
        with mpmath.workdps(70):
            self.assertLess(abs(gamma - (1 - y * y)), 1e-59)
            self.assertLess(abs(result.beta[0] - y), 1e-62)

    def test_a_value_beyond_the_doubles_is_not_rounded_away(self) -> None:
        for scale in (1e200, 1e-200):
            self.assertLess(abs(wendroff.solve([-scale, scale]).gamma[0] / scale / scale - 1), 1e-14)

    def test_the_circle_takes_and_gives_complex_numbers(self) -> None:
        z, w = np.exp(1j * np.array([1e-5, 2, 4])), np.exp(1j * np.array([1, 3]))
        result = wendroff.solve(z, w, circle=True, show=["matrix", "polynomials"])
        assert_allclose(np.sort_complex(np.linalg.eigvals(result.matrix)), np.sort_complex(z), atol=1e-14)
        assert_allclose(result.polynomials[2], np.poly(w)[::-1], atol=1e-14)
        self.assertEqual((result.alpha.shape, type(result.b_n)), ((2,), complex))
        assert_allclose(wendroff.spectra(result.matrix, unit="points").spectrum, z, atol=1e-14)

    def test_the_circle_in_each_arithmetic(self) -> None:
        problem = {"spectrum": ["pi/2", "4pi/3", "5pi/3"], "leading": [0, "pi"], "geometry": "circle"}
        exact = wendroff.solve(problem=problem, precision="exact")
        self.assertEqual((list(exact.alpha), exact.b_n), ([0, "1 - sqrt(3)"], "0 + (1)*I"))
        alpha = wendroff.solve(problem=problem, precision=40).alpha[1]
        with mpmath.workdps(50):
            self.assertLess(abs(alpha - (1 - mpmath.sqrt(3))), 1e-39)


class Commands(unittest.TestCase):
    def test_the_example_of_the_package(self) -> None:
        self.assertEqual(doctest.testmod(wendroff), (0, 2))

    def test_a_member_and_sections_are_keywords(self) -> None:
        result = wendroff.solve(X, Y, trailing=[2.25], show=("trailing", "zeros"))
        assert_allclose(result.trailing, [2.25])
        assert_allclose(result.zeros[2], Y)
        self.assertEqual((result.bands, result.dimension, result.circuits), ([[1], [2, 3], [4]], 1, 2))
        self.assertEqual(pickle.loads(pickle.dumps(result)), result)
        with self.assertRaisesRegex(AttributeError, "no 'weights'.*show="):
            result.weights

    def test_spectra_solve_back_to_their_matrix(self) -> None:
        beta, offdiagonal = [2.0, 3, 1, 5], [1.0, 2, 0.5]
        dense = np.diag(beta) + np.diag(offdiagonal, 1) + np.diag(offdiagonal, -1)
        for matrix in (dense, {"beta": beta, "offdiagonal": offdiagonal}):
            found = wendroff.spectra(matrix, 2)
            assert_allclose(found.spectrum, np.linalg.eigvalsh(dense))
            assert_allclose(wendroff.solve(problem=found).beta, beta)
        self.assertEqual(list(wendroff.spectra(wendroff.solve(X, Y, precision="exact"), 2, precision=30).leading), Y)

    def test_series_are_lists(self) -> None:
        members = wendroff.sample(X, Y, count=3, seed=7)
        self.assertEqual(len({member.beta[0] for member in members}), 3)
        with self.assertWarnsRegex(wendroff.WendroffWarning, "the first 1 of 2"):
            (circuit,) = wendroff.circuits(X, Y, limit=1, precision="exact")
        self.assertEqual((circuit.support, circuit.weights[0]), ([1, 2, 4], Fraction(4, 15)))

    def test_a_file_is_found_from_the_current_folder(self) -> None:
        first_entry(0)
        before = os.getcwd()
        with tempfile.TemporaryDirectory() as folder:
            os.chdir(folder)
            try:
                Path("J.csv").write_text("beta,gamma\n2,1\n2,\n")
                assert_allclose(wendroff.spectra(Path("J.csv")).spectrum, [1, 3])
            finally:
                os.chdir(before)


class Structures(unittest.TestCase):
    def test_a_symmetry_is_a_keyword(self) -> None:
        self.assertEqual(list(wendroff.solve([1, 2, 4], persymmetric=True, precision="exact").beta), [2, 3, 2])
        self.assertEqual(list(wendroff.solve(range(-2, 3), [-1.5, 1.5], symmetric=np.True_).beta), [0] * 5)

    def test_a_second_spectrum_is_modified_or_trailing(self) -> None:
        result = wendroff.solve([1, 2, 3], modified=[1.5, 2.5, 3.5], show="matrix")
        assert_allclose(np.linalg.eigvalsh(result.matrix + np.diag([0, 0, result.shift])), [1.5, 2.5, 3.5])
        assert_allclose(np.linalg.eigvalsh(wendroff.solve(X, trailing=Y, show="matrix").matrix[2:, 2:]), Y)
        self.assertEqual(wendroff.analyze(X, trailing=Y).dimension, 1)
        self.assertAlmostEqual(abs(wendroff.solve(X, trailing=[0.2, 2.5], circle=True).b_trailing), 1)

    def test_line_spectral_frequencies_go_there_and_back(self) -> None:
        for frame in np.array([[0.3, 0.9, 1.4], [0.2, 1.1, 2.9]]):
            result = wendroff.solve(lsf=frame, show=["reflection", "lpc", "hessenberg"])
            self.assertEqual((result.lpc.dtype, result.hessenberg.shape), (np.float64, (4, 4)))
            for matrix in (result, {"reflection": result.reflection}, {"lpc": result.lpc}):
                assert_allclose(wendroff.spectra(matrix, lsf=True).lsf, frame)

    def test_a_model_is_fitted_to_its_lowest_modes(self) -> None:
        truth = {"masses": np.ones(4), "springs": [4.2, 3, 2, 1]}
        modes = wendroff.spectra(truth, [2, 3], unit="hz", chain="fixed-free")
        fit = wendroff.solve(
            modes.spectrum[:3],
            [block[:2] for block in modes.leading],
            held=[3, 4],
            lowest=True,
            unit="hz",
            chain="fixed-free",
            tolerance="0.01%",
            nearest={**truth, "springs": [4, 3, 2, 1], "spring_max": [5, None, None, None]},
            fix="masses",
            spread=0.2,
            show="uncertainty",
        )
        assert_allclose(fit.springs, [4.2, 3, 2, 1], rtol=1e-5)
        assert_allclose(fit.residuals["leading"], np.zeros((2, 2)), atol=1e-6)
        self.assertTrue((0 < fit.uncertainty["springs"]).all() and (fit.uncertainty["springs"] < 0.01).all())


class Failures(unittest.TestCase):
    def test_no_solution_has_its_obstruction(self) -> None:
        with self.assertRaisesRegex(wendroff.NoSolution, "both lie between 3 and 4") as caught:
            wendroff.solve(X, [3.4, 3.6])
        self.assertEqual(list(caught.exception.result.obstruction["leading"]), [3.4, 3.6])
        self.assertEqual(wendroff.analyze(X, [3.4, 3.6]).status, "unsolvable")

    def test_an_open_question_names_a_precision(self) -> None:
        with self.assertRaisesRegex(wendroff.Undecided, "--precision"):
            wendroff.solve([1, 1 + Fraction(1, 10**30)])

    def test_bad_input_is_named(self) -> None:
        with self.assertRaisesRegex(wendroff.InvalidInput, "^\"spectrum\", value 2: 'NaN' is not a finite"):
            wendroff.solve(np.array([1, np.nan]))
        with self.assertRaisesRegex(ValueError, "^the key 'precison' is unknown"):
            wendroff.solve(X, precison=30)
        with self.assertRaisesRegex(TypeError, "but no object"):
            wendroff.solve([object()])

    def test_a_process_that_fails_is_quoted(self) -> None:
        with self.assertRaisesRegex(wendroff.ProcessFailed, "cannot start no/such/script"):
            wendroff.Client("no/such/script").solve(X)
        with self.assertRaisesRegex(wendroff.ProcessFailed, "code 7 before it answered\nno Java"):
            wendroff.Client(["sh", "-c", "echo no Java >&2; exit 7"], warm_up=False).solve(np.arange(100000))


class Sharing(unittest.TestCase):
    def test_an_interrupted_call_leaves_no_late_answer(self) -> None:
        with wendroff.Client(warm_up=False) as client:
            client.solve(X)
            threading.Timer(0.2, signal.pthread_kill, (threading.get_ident(), signal.SIGINT)).start()
            with self.assertRaises(KeyboardInterrupt):
                client.solve(np.arange(5000), precision=100)
            self.assertEqual(len(client.solve(X, Y).beta), 4)

    def test_threads_and_forks_get_their_own_answers(self) -> None:
        with ThreadPoolExecutor(4) as threads:
            self.assertEqual(list(threads.map(first_entry, range(100))), list(range(100)))
        with multiprocessing.get_context("fork").Pool(1) as fork:
            theirs = fork.map_async(first_entry, range(50))
            self.assertEqual([first_entry(-k) for k in range(50)], [-k for k in range(50)])
            self.assertEqual(theirs.get(), list(range(50)))
