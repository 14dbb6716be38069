"""Commands, a config and a run folder of the first release."""

import csv
import os
import shlex
import shutil
import subprocess
from pathlib import Path

import pytest

HERE = Path(__file__).parent
VERDICTS = ["holds", "holds", "does not hold", "holds"]


@pytest.fixture
def shell(tmp_path, monkeypatch):
    shutil.copytree(HERE, tmp_path, dirs_exist_ok=True)
    monkeypatch.chdir(tmp_path)

    def run(line, stdin=""):
        program, *arguments = shlex.split(line)
        done = subprocess.run([Path(os.environ["PROGRAMS"], program), *arguments], input=stdin,
                              capture_output=True, text=True, timeout=300)
        assert done.returncode == 0, done.stdout + done.stderr
        return done.stdout

    return run


def column(path, name):
    with open(path, newline="") as file:
        return [row[name] for row in csv.DictReader(file)]


@pytest.mark.parametrize("line, stdin, printed", [
    ("inv - --threads 2 --no-progress", "A = np.array([[1, 2], [3, 4]])", "-2,1\n3/2,-1/2\n"),
    ("pinv - -o -", "[1, 2]", "1/5\n2/5\n"),
    ("det - --json --mod 2^31-1", "Title\n007 2\n3 4", '{"value": "22"}\n'),
    ("det - --gf2 8:0x11d", "[2 0x80; 0 0x80]", "29\n"),
    ("rank - --add-repeats", "1 1 M\n1 1 2\n1 1 -2\n0 0 0", "0\n"),
    ("charpoly - --encoding CP1252 --delimiter semicolon --decimal comma --skip-rows 1 "
     "--skip-columns 1 --empty-as-zero", "0;0;0\n9;0,5;\n9;1;1", "x^2 - 3/2*x + 1/2\n"),
    ("eig - --json", "matrix([2])", '{"eigenspaces": [\n  {"factor": ["1", "-2"], "algebraic": 1, '
     '"geometric": 1, "vectors": [\n    [["1"]]]}\n]}\n'),
    ("solve published.csv - --skip-columns 0", "4\n8", "1\n0\n0\n"),
    ("mul - published.csv", "Matrix([[1, -1]])", "-4,-4,0\n"),
    ("gcd - 'x + 1'", "x**2 - 1", "x + 1\n"),
])
def test_the_calculator(shell, line, stdin, printed):
    assert shell("residua " + line, stdin) == printed


def test_the_config_gives_the_same_rows_and_verdicts(shell):
    for shard in "01":
        shell(f"residua-bench run config.yaml --shard {shard}/2 --out {shard} --no-report --resume")
    shell("residua-bench merge 0 1 --partial --out new")
    for name in ["size", "implementation", "status"]:
        assert column("new/every-key/summary.csv", name) == column("run/every-key/summary.csv",
                                                                   name)
    assert column("new/claims.csv", "verdict") == VERDICTS
    assert "1 point" in shell("residua-bench run config.yaml --profile smoke --dry-run")
    assert "sbatch" in shell("residua-bench submit config.yaml --shards 2 --out x --dry-run")
    assert len(shell("residua-bench rows config.yaml").splitlines()) == 5
    assert "faddeev-crt" in shell("residua-bench list inverse")


def test_the_run_folder_opens_whole(shell):
    before = {path: path.read_bytes() for path in Path("run").rglob("*") if path.is_file()}
    shell("residua-bench report run")
    assert column("run/claims.csv", "verdict") == VERDICTS
    assert column("run/every-key/times.csv", "size") == ["4", "6", "8"]
    assert Path("run/every-key/curves.png").exists()
    assert "5 same" in shell("residua-bench compare run run --threshold 0.2 --markdown m.md")
    assert all(path.read_bytes() == content for path, content in before.items())
