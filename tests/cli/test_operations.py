"""Echelon forms, minimal polynomials, Jordan chains and moduli, checked by arithmetic done here."""
from fractions import Fraction

import pytest

from test_answers import A, exact, identity, product, random_fractions

GOLDILOCKS = 2**64 - 2**32 + 1
PRIMES = [3, 65521, 2**32 - 5, 2**63 - 25, 2**63 + 29, GOLDILOCKS, 2**255 - 19]
FIELDS = [[], ["--gf2", 1], ["--gf2", 8], ["--gf2", 64], ["--mod", 2], ["--mod", 65521],
          ["--mod", "2^255-19"]]


def residues(rows, modulus):
    return [[x.numerator * pow(x.denominator, -1, modulus) % modulus for x in row]
            for row in exact(rows)]


def test_the_echelon_form_and_the_nullspace_of_fractions(residua):
    form = exact([[0, 1, "2/3", 0, -5], [0, 0, 0, 1, "1/7"]])
    a = product(random_fractions(3, 2), form)
    assert exact(residua.json("rref", a)["matrix"]) == form + [[0] * 5]
    assert residua.text("nullspace", a) == "1,0,0\n0,-2/3,5\n0,1,0\n0,0,-1/7\n0,0,1\n"


@pytest.mark.parametrize("p", PRIMES)
def test_the_echelon_form_and_the_nullspace_modulo_a_prime(residua, p):
    a = [[2, 4, 1], [1, 2 + p, "1/2"]]  # of rank 2 over the rationals
    assert exact(residua.json("rref", a, "--mod", p)["matrix"]) == residues(
        [[1, 2, "1/2"], [0, 0, 0]], p)
    assert exact(residua.json("nullspace", a, "--mod", p)["matrix"]) == residues(
        [[-2, "-1/2"], [1, 0], [0, 1]], p)


@pytest.mark.parametrize("field", FIELDS)
def test_a_zero_matrix_and_a_trivial_nullspace(residua, field):
    assert residua.text("rref", [[0, 0]], *field) == "0,0\n"
    assert residua.text("nullspace", [[0, 0]], *field) == "1,0\n0,1\n"
    assert residua.text("minpoly", [[0, 0], [0, 0]], *field) == "x\n"
    assert residua.text("charpoly", [[0, 0], [0, 0]], *field) == "x^2\n"
    done = residua.run("nullspace", identity(2), *field)
    assert (done.returncode, done.stdout) == (0, "") and "trivial" in done.stderr


def test_an_empty_basis_in_the_formats_that_have_a_frame(residua):
    assert residua.json("nullspace", A) == {"matrix": []}
    for name, text in [("n.mtx", "general\n2 0\n"), ("n.sms", "2 0 M\n0 0 0\n")]:
        residua.text("nullspace", A, "-o", name)
        assert (residua.folder / name).read_text().endswith(text)


def test_binary_fields(residua):
    field = ["--gf2", "2:7"]  # 2 * 2 = 3, and 2 * 3 = 1
    assert residua.text("rref", [[2, 1], [3, 2]], *field) == "1,3\n0,0\n"
    assert residua.text("nullspace", [[2, 1], [3, 2]], *field) == "3\n1\n"
    a = [[2, 0, 0], [0, 2, 0], [0, 0, 3]]
    assert residua.text("minpoly", a, *field) == "x^2 + x + 1\n"
    assert residua.text("charpoly", a, *field) == "x^3 + 3*x^2 + 3*x + 2\n"


def test_the_minimal_polynomial(residua):
    a = [["1/2", 1, 0], [0, "1/2", 0], [0, 0, "1/2"]]
    assert residua.text("minpoly", a) == "x^2 - x + 1/4\n"


@pytest.mark.parametrize("p", PRIMES)
def test_polynomials_modulo_a_prime(residua, p):
    def printed(*arguments):
        return list(map(int, residua.json(*arguments, "--mod", p)["coefficients"]))

    a = [[2, p], [0, 2]]
    assert printed("minpoly", a) == [1, p - 2]
    assert printed("charpoly", a) == [1, -4 % p, 4 % p]
    assert printed("gcd", "(2x + 1)(x - 1)", f"(x + 1/2)(x + {p})") == [1, (p + 1) // 2]
    assert printed("gcd", f"{p}x", "0") == [0]
    assert printed("gcd", f"{p}x/2 + {p}", "2x") == [1, 0]


def test_gcd_takes_the_modulus_that_sympy_names(residua):
    for argument in ["modulus=7", "domain='GF(7)'"]:
        f = f"Poly(x**2 - 2, x, {argument})"
        assert residua.text("gcd", f, "x - 3", "--mod", 7) == "x + 4\n"
        assert "same modulus" in residua.failure("gcd", f, "x - 3", "--mod", 5)
        assert "--mod" in residua.failure("gcd", f, "x - 3")


@pytest.mark.parametrize("modulus", [6, 2**32 * 3**5, 6 * 2**64, 6 * (2**127 - 1)])
def test_a_composite_modulus_where_no_entry_is_a_unit(residua, modulus):
    a = [[2, 3], [3, 2]]
    inverse = [[Fraction(-2, 5), Fraction(3, 5)], [Fraction(3, 5), Fraction(-2, 5)]]
    flags = ["--mod", modulus]
    assert exact(residua.json("inv", a, *flags)["matrix"]) == residues(inverse, modulus)
    assert exact(residua.json("mul", a, inverse, *flags)["matrix"]) == identity(2)
    assert residua.text("det", a, *flags) == f"{modulus - 5}\n"
    done = residua.run("solve", a, [[2], [3]], *flags)
    assert (done.stdout, done.stderr) == ("1\n0\n", "")


def test_no_inverse_modulo_a_composite(residua):
    a = [[3, 1], [1, 7]]
    assert residua.text("det", a, "--mod", 24) == "20\n"
    for arguments in [("inv", a), ("solve", a, [[1], [1]])]:
        message = residua.failure(*arguments, "--mod", 24, status=1)
        assert "determinant" in message and {"20", "4"} <= set(message.replace(",", " ").split())


def test_a_long_determinant_and_factor_are_given_in_full(residua):
    message = residua.failure("inv", [[3 * 10**45]], "--mod", "10^50", status=1)
    assert f"is {3 * 10**45}," in message and f"factor {10**45} " in message


@pytest.mark.parametrize("command", ["rank", "rref", "nullspace", "charpoly", "minpoly", "gcd"])
def test_an_operation_that_needs_a_field_refuses_a_composite(residua, command):
    message = residua.failure(command, *(["x", "x"] if command == "gcd" else [A]), "--mod", 561)
    assert f"{command} needs a prime" in message and "561" in message


def test_a_field_in_the_input_is_not_the_ring_of_its_size(residua):
    assert residua.text("det", "-", "--mod", 9, stdin="matrix(Zmod(9), [[11]])") == "2\n"
    assert "modulo 9" in residua.failure("det", "-", "--mod", 9, stdin="matrix(GF(9), [[2]])")


def test_a_field_in_the_input_may_be_as_large_as_the_modulus(residua):
    text = "matrix(GF(2^11213-1), [[2]])"
    assert residua.text("det", "-", "--mod", "2^11213-1", stdin=text) == "2\n"


def test_jordan_chains(residua):
    a = [[0, 2, 1, 0, 0], [1, 0, 0, 1, 0], [0, 0, 0, 2, 0], [0, 0, 1, 0, 0], [0, 0, 0, 0, "1/2"]]
    rational, irrational = residua.json("jordan", a)["eigenspaces"]
    assert rational == {"factor": ["2", "-1"], "chains": [[[["0"]] * 4 + [["1"]]]]}
    assert irrational["factor"] == ["1", "0", "-2"]
    (chain,) = irrational["chains"]
    # A row holds the coefficients of x and 1 in an entry, and x^2 = 2.
    first, second = ([([0] + list(map(int, entry)))[-2:] for entry in vector] for vector in chain)
    zero = [[0, 0]] * 5

    def shifted(v):
        return [[p - y, q - 2 * x] for (p, q), (x, y) in zip(product(exact(a), v), v)]

    assert shifted(second) == first != zero == shifted(first)


def test_jordan_chains_in_a_terminal(residua):
    lines = residua.text("jordan", [[3, 1, 0], [0, 3, 0], [0, 0, 3]]).splitlines()
    assert [line.partition(" = [")[0] for line in lines] == [
        "factor x - 3", "  eigenvalue 3", "  block sizes 2, 1", "  chain of length 2", "    v1",
        "    v2", "  chain of length 1", "    v1"]
