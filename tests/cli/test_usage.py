"""Help, and the message for each kind of bad usage or input."""
import os
import resource
import shlex

import pytest

A = [[1, 2], [3, 4]]
WIDE = [[1, 2, 3]]
COMMANDS = ["inv", "pinv", "solve", "mul", "det", "rank", "rref", "nullspace", "charpoly",
            "minpoly", "eig", "jordan", "gcd"]

needs_memory_cap = pytest.mark.skipif(bool(os.environ.get("RESIDUA_SANITIZE")),
                                      reason="sanitizers do not start under a memory cap")
CAPPED = {resource.RLIMIT_AS: 300 << 20}


@pytest.mark.parametrize("command", [""] + COMMANDS)
def test_the_examples_in_the_help_work(residua, command):
    residua.command(A, A)
    for name in ["a.mtx", "b.mtx", "a.sms"]:
        residua.text("mul", "a.csv", "b.csv", "-o", name)
    (residua.folder / "f.txt").write_text("t + 1")
    examples = residua.text(*command.split(), "--help").split("Examples:\n")[1].split("\n\n")[0]
    assert f"residua {command}" in examples
    for example in examples.splitlines():
        piped = ""
        for program, *arguments in map(shlex.split, example.split("|")):
            piped = arguments[0] if program == "echo" else residua.text(*arguments, stdin=piped)


def test_options_may_precede_the_command(residua):
    assert residua.text("--mod", 7, "--json", "det", A) == '{"value": "5"}\n'
    assert residua.text("--version").startswith("residua 0.")


def test_notices_go_to_standard_error(residua):
    done = residua.run("det", [["a", "b"]] + A)
    assert done.stdout == "-2\n"
    assert "a.csv: line 1" in done.stderr and "header" in done.stderr
    assert residua.run("det", A).stderr == ""


@pytest.mark.parametrize("text, flags, determinant", [
    ("1,234;0\n0;1", ["--decimal", "point"], "1234"),
    ("1,234;0\n0;1", ["--decimal", ","], "617/500"),
    ("1,000\n2,500", ["--delimiter", "comma"], "500"),
    ("2,\n,3", ["--empty-as-zero"], "6"),
    ("1,x\n2,7", ["--skip-rows", 1, "--skip-columns", 1], "7"),
    ("1 1 M\n1 1 2\n1 1 3\n0 0 0", ["--add-repeats"], "5"),
])
def test_the_flag_that_a_message_names_settles_it(residua, text, flags, determinant):
    assert flags[0] in residua.failure("det", "-", stdin=text)
    assert residua.text("det", "-", *flags, stdin=text) == determinant + "\n"


@pytest.mark.parametrize("arguments, says", [
    ([], "a command is needed"),
    (["invert", A], '"invert" is not a command'),
    (["inv"], "residua inv --help"),
    (["inv", A, A], "one operand too many"),
    (["inv", A, "--jsno"], '"--jsno" is not an option'),
    (["inv", "missing.csv"], "cannot read missing.csv"),
    (["inv", "."], "directory"),
    (["inv", A, "--threads", 0], "from 1 to"),
    (["inv", A, "--delimiter", "dash"], "semicolon"),
    (["inv", WIDE], "a.csv: inv needs a square matrix"),
    (["eig", WIDE], "square"),
    (["mul", WIDE, A], "1 by 3"),
    (["solve", A, WIDE], "same number of rows"),
    (["mul", "-", "-"], "only one operand"),
    (["pinv", A, "--mod", 7], "not to pinv"),
    (["inv", A, "--mod", 7, "--gf2", 8], "one of them"),
    (["jordan", A, "--mod", 7], "not to jordan"),
    (["gcd", "x", "x", "--gf2", 8], "charpoly and minpoly, not to gcd"),
    (["jordan", A, "-o", "a.csv"], "one of .txt .json"),
    (["minpoly", WIDE], "square"),
    (["solve", WIDE, [[1]], "--mod", 26], "26"),
    (["inv", A, "--mod", 1], "above 1"),
    (["inv", A, "--mod", 0], "prime"),
    (["inv", A, "--mod", -7], "prime"),
    (["inv", A, "--mod", "p"], "prime"),
    (["inv", A, "--mod", "7/2"], "whole number"),
    (["inv", A, "--mod", "2^70000+1"], "limit"),
    (["inv", [[1, "1/3"], [2, "1/4"]], "--mod", 26], "row 2, column 2"),
    (["gcd", "x", "x/14 + 1", "--mod", 7], "G: a coefficient has no value"),
    (["inv", [[1, "1/14"], [2, 3]], "--mod", 7], "row 1, column 2"),
    (["inv", A, "--gf2", 65], "1 to 64"),
    (["inv", A, "--gf2", "4:0x15"], "reducible"),
    (["inv", A, "--gf2", "8:0x1d"], "degree"),
    (["inv", A, "--gf2", 2], "row 2, column 2 of the matrix: \"4\" is outside the field"),
    (["inv", [[2**64]], "--gf2", 64], "outside the field"),
    (["inv", [[-1]], "--gf2", 8], "outside the field"),
    (["inv", [["1/2"]], "--gf2", 8], "outside the field"),
    (["gcd", "x", "-x^2 + + $"], "G: column 10"),
    (["gcd", "x", "y + 1"], "same variable"),
    (["gcd", "f.txt", "x"], "cannot read f.txt"),
])
def test_bad_usage_is_status_2(residua, arguments, says):
    assert says in residua.failure(*arguments)


@needs_memory_cap
@pytest.mark.parametrize("arguments, text", [
    (["det", "-"], "1e999999999999"),
    (["det", "-"], "%%MatrixMarket matrix coordinate real general\n1000000000 1000000000 0"),
    (["gcd", "-", "x"], "x^99999999999"),
    (["gcd", "-", "x"], "(x + 1)^999999"),
    (["nullspace", [[1] * 20_000]], ""),
    (["mul", [[1]] * 20_000, [[1] * 20_000]], ""),
])
def test_limits_hold_under_a_memory_cap(residua, arguments, text):
    assert "limit" in residua.failure(*arguments, stdin=text, limits=CAPPED)


@needs_memory_cap
def test_running_out_of_memory_is_a_message(residua):
    assert "out of memory" in residua.failure("rank", "-", stdin="9000 9000 M\n0 0 0",
                                              limits=CAPPED)
    # Here it is GMP that runs out, as it brings the entries to one denominator.
    assert "out of memory" in residua.failure("rank", "-", stdin="1e-99999" + " 1" * 20_000,
                                              limits=CAPPED)


@needs_memory_cap
def test_running_out_of_threads_is_a_message(residua):
    assert "lower --threads" in residua.failure("mul", [[10**40]] * 1000, [[10**40] * 10],
                                                "--threads", 1000, "-o", "c.csv", limits=CAPPED)
    # Here the threads start, and their stacks leave too little for the answer.
    assert "--threads" in residua.failure("mul", [[1]] * 1000, [[1] * 1000], "--threads", 1000,
                                          "-o", "c.csv", limits=CAPPED)
    assert sorted(os.listdir(residua.folder)) == ["a.csv", "b.csv"]


@pytest.mark.parametrize("field, meant", [
    ("8:0x1b", "0x11b"), ("8:11d", "0x11d"), ("3:1011", "0xb"), ("3:013", "0xb if it is octal"),
])
def test_a_mistyped_field_polynomial_gets_the_one_that_was_meant(residua, field, meant):
    assert meant in residua.failure("inv", A, "--gf2", field)


def test_the_flags_tell_the_reader_the_field(residua):
    assert residua.text("rank", "-", "--mod", 2, stdin="100\n010\n110") == "2\n"
    assert residua.text("rank", "-", "--delimiter", "none", stdin="110\n101\n011") == "3\n"
    assert "--base 16" in residua.failure("det", "-", "--gf2", 8, stdin="01 10\n20 04")
    assert residua.text("det", "-", "--gf2", 8, "--base", 16, stdin="10") == "16\n"
    assert "--mod 7" in residua.failure("det", "-", "--mod", 5, stdin="matrix(GF(7), [[1]])")
    wrapped = "GF([[3]], order=2^3)"
    assert "0xb" in residua.run("det", "-", "--gf2", 3, stdin=wrapped).stderr
    assert residua.run("det", "-", "--gf2", "3:0o13", stdin=wrapped).stderr == ""
