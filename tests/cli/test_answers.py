"""Each command, checked by arithmetic that is done here."""
import random
from fractions import Fraction
from functools import reduce
from operator import xor

import pytest

A = [[1, 2], [3, 4]]


def exact(rows):
    return [[Fraction(entry) for entry in row] for row in rows]


def transposed(a):
    return [list(column) for column in zip(*a)]


def product(a, b):
    return [[sum(x * y for x, y in zip(row, column)) for column in zip(*b)] for row in a]


def identity(size):
    return [[int(i == j) for j in range(size)] for i in range(size)]


def random_fractions(rows, cols):
    source = random.Random(rows * 100 + cols)
    return [[Fraction(source.randint(-10**12, 10**12), source.randint(1, 6)) for _ in range(cols)]
            for _ in range(rows)]


def test_plain_output(residua):
    assert residua.text("inv", A) == "-2,1\n3/2,-1/2\n"
    assert residua.text("mul", A, [["0.1"], ["1/3"]]) == "23/30\n49/30\n"
    assert residua.text("solve", A, [[5], [6]]) == "-4\n9/2\n"
    assert residua.text("pinv", [[0, 0, 0]]) == "0\n0\n0\n"
    assert residua.text("det", [["0.5", 1], [1, "1e-1"]]) == "-19/20\n"
    assert residua.text("rank", [[1, 2, 3], [2, 4, 6]]) == "1\n"
    assert residua.text("charpoly", [[2, 1], [1, 1]]) == "x^2 - 3*x + 1\n"


def test_json_has_numbers_as_strings(residua):
    assert residua.json("inv", A) == {"matrix": [["-2", "1"], ["3/2", "-1/2"]]}
    assert residua.json("rank", A) == {"value": "2"}
    assert residua.json("charpoly", [["1/2", 0], [0, 0]]) == {"coefficients": ["1", "-1/2", "0"]}
    assert residua.json("gcd", "0", "0") == {"coefficients": ["0"]}


@pytest.mark.parametrize("threads", [1, 3])
def test_inverse_is_in_lowest_terms(residua, threads):
    a = random_fractions(14, 14)
    printed = residua.json("inv", a, "--threads", threads)["matrix"]
    assert product(a, exact(printed)) == identity(14)
    assert printed == [[str(entry) for entry in row] for row in exact(printed)]


def test_pseudoinverse_meets_the_penrose_conditions(residua):
    a = product(random_fractions(5, 2), random_fractions(2, 4))
    x = exact(residua.json("pinv", a)["matrix"])
    ax, xa = product(a, x), product(x, a)
    assert (product(ax, a), product(xa, x), transposed(ax), transposed(xa)) == (a, x, ax, xa)


def test_no_answer_is_status_1(residua):
    singular = [["0.1", "0.2"], ["0.3", "0.6"]]
    message = residua.failure("inv", singular, status=1)
    assert "singular" in message and "rank is 1" in message and "pinv" in message
    assert "least-squares" in residua.failure("solve", singular, [[1], [1]], status=1)
    assert "pinv" not in residua.failure("inv", A, "--mod", 2, status=1)
    assert "singular" in residua.failure("inv", [[1, 2], [2, 4]], "--gf2", 8, status=1)


@pytest.mark.parametrize("field", [[], ["--mod", 7], ["--gf2", 8]])
def test_a_system_with_many_solutions_gives_one_and_says_so(residua, field):
    many = residua.run("solve", [[1, 4, 6]], [[1]], *field)
    assert many.stdout == "1\n0\n0\n"
    assert "not unique" in many.stderr and "rank 1 for 3" in many.stderr
    one = residua.run("solve", A + [[0, 0]], [[1], [3], [0]], *field)
    assert (one.stdout, one.stderr) == ("1\n0\n", "")


def test_a_flat_list_is_a_column_on_the_right(residua):
    assert residua.text("solve", A, "-", stdin="array([5, 6])") == "-4\n9/2\n"
    assert residua.text("mul", A, "-", stdin="[1, 1]") == "3\n7\n"
    assert residua.text("mul", [[1], [2]], "-", stdin="[1, 1]") == "1,1\n2,2\n"


@pytest.mark.parametrize("p", [3, 251, 257, 65521, 65537, 2**32 - 5, 2**32 + 15, 2**63 - 25])
def test_prime_fields(residua, p):
    def residues(rows):
        return [[x.numerator * pow(x.denominator, -1, p) % p for x in row] for row in exact(rows)]

    a = [[-1, 10**30], ["1/2", p - 2]]
    assert exact(residua.json("mul", a, a, "--mod", p)["matrix"]) == residues(
        product(exact(a), exact(a)))
    assert exact(residua.json("inv", A, "--mod", p)["matrix"]) == residues([[-2, 1], [1.5, -0.5]])
    assert exact(residua.json("solve", A, [[5], [6]], "--mod", p)["matrix"]) == residues(
        [[-4], [4.5]])
    assert residua.text("det", A, "--mod", p) == f"{p - 2}\n"
    assert residua.text("rank", [[1, 1], [1, 1 + p]], "--mod", p) == "1\n"


def test_a_modulus_may_be_an_expression(residua):
    assert residua.text("det", [[-1]], "--mod", "2^61-1") == f"{2**61 - 2}\n"
    assert residua.text("det", [[-1]], "--mod", "0x11") == "16\n"


def binary_product(a, b, polynomial):
    result = 0
    for bit in bin(b)[2:]:
        result = min(result << 1, result << 1 ^ polynomial) ^ (a if bit == "1" else 0)
    return result


@pytest.mark.parametrize("polynomial", [0x19, 0x11b, 0x11d, 0x1100b, 0x10000008d, 2**64 + 0x1b])
def test_binary_fields(residua, polynomial):
    bits = polynomial.bit_length() - 1
    field = f"{bits}:{polynomial:#x}"
    a = [[2**bits - 1, 2], [1, 3]]
    printed = residua.json("inv", [list(map(hex, row)) for row in a], "--gf2", field)["matrix"]
    assert [[reduce(xor, (binary_product(x, int(y), polynomial) for x, y in zip(row, column)))
             for column in zip(*printed)] for row in a] == identity(2)
    assert int(residua.text("det", a, "--gf2", field)) == binary_product(a[0][0], 3, polynomial) ^ 2


def test_the_default_polynomial(residua):
    assert residua.text("mul", [[128]], [[2]], "--gf2", 8) == f"{0x87}\n"


def test_eigenspaces(residua):
    a = [["1/2", 1, 0, 0], [0, "1/2", 0, 0], [0, 0, 0, 2], [0, 0, 1, 0]]
    defective, irrational = residua.json("eig", a)["eigenspaces"]
    assert defective == {"factor": ["2", "-1"], "algebraic": 2, "geometric": 1,
                         "vectors": [[["1"], ["0"], ["0"], ["0"]]]}
    assert irrational["factor"] == ["1", "0", "-2"]
    (vector,) = irrational["vectors"]
    (u1, u0), (v1, v0) = (([0] + list(map(int, entry)))[-2:] for entry in vector[2:])
    assert (u1, u0) == (v0, 2 * v1) != (0, 0)  # u = x v, where x^2 = 2


def test_eigenspaces_in_a_terminal(residua):
    assert residua.text("eig", [[3, 0], [0, 3]]).startswith(
        "factor x - 3\n  eigenvalue 3\n  algebraic multiplicity 2, geometric multiplicity 2\n"
        "  eigenvector [")
    assert "factor x^2 + 1\n  eigenvalue x, any of its 2 roots" in residua.text(
        "eig", [[0, -1], [1, 0]])


@pytest.mark.parametrize("f, g, divisor", [
    ("x^2 - 1", "1 - 2x + x**2", "x - 1"),
    ("-4t^2+4", "-6t-6", "2*t + 2"),
    ("0", "-x", "x"),
    ("12", "-18", "6"),
    ("x^2 - 1/4", "4x + 2", "2*x + 1"),
])
def test_gcd(residua, f, g, divisor):
    assert residua.text("gcd", f, g) == divisor + "\n"


def test_gcd_reads_files_and_what_charpoly_wrote(residua):
    residua.text("charpoly", [[1, 5], [0, 2]], "-o", "f.txt")
    residua.text("charpoly", [[2, 5], [0, "1/3"]], "-o", "g.json")
    assert residua.text("gcd", "f.txt", "g.json") == "x - 2\n"
    assert residua.text("gcd", "-", "f.txt", stdin="x - 1\n") == "x - 1\n"
