"""-o, and what is shown while the work goes on."""
import os
import pty
import resource
import select
import signal
import subprocess
import time
from pathlib import Path

import pytest

A = [[1, 2], [3, 4]]
INVERSE = "-2,1\n3/2,-1/2\n"


@pytest.mark.parametrize("name, start", [
    ("x.csv", "-2,1"), ("x.TSV", "-2\t1"), ("x.txt", "-2 1"), ("x.json", '{"matrix"'),
    ("x.mtx", "%%MatrixMarket"), ("x.sms", "2 2 M"), ("x", "-2,1")])
def test_the_extension_gives_a_format_that_reads_back(residua, name, start):
    assert residua.text("inv", A, "-o", name) == ""
    assert (residua.folder / name).read_text().startswith(start)
    assert residua.text("inv", name) == "1,2\n3,4\n"


@pytest.mark.parametrize("arguments, says", [
    (["inv", "-o", "x.xlsx"], ".csv .tsv .txt .json .mtx .sms"),
    (["eig", "-o", "x.csv"], ".txt .json"),
    (["inv", "-o", "x.csv", "--json"], "--json"),
    (["inv", "-o", "nowhere/x.csv"], "cannot write nowhere/x.csv"),
    (["inv", "-o", "."], "directory"),
    (["inv", "-o", ""], "cannot write"),
])
def test_a_bad_destination_is_refused_before_the_input_is_read(residua, arguments, says):
    assert says in residua.failure(*arguments, "missing.csv")
    assert not os.listdir(residua.folder)


def test_a_failure_leaves_the_old_file(residua):
    old = residua.folder / "x.csv"
    old.write_text("old")
    residua.failure("inv", [[0]], "-o", old, status=1)
    message = residua.failure("mul", [[7]] * 300, [[9] * 300], "-o", old,
                              limits={resource.RLIMIT_FSIZE: 1000})
    assert "cannot write" in message and "too large" in message
    assert old.read_text() == "old"
    assert sorted(os.listdir(residua.folder)) == ["a.csv", "b.csv", "x.csv"]


def is_writing(process, folder):
    try:
        return any(link.stat().st_size and Path(os.readlink(link)).parent == folder
                   and not os.readlink(link).endswith(("a.csv", "b.csv"))
                   for link in Path(f"/proc/{process.pid}/fd").iterdir())
    except FileNotFoundError:
        return False


@pytest.mark.parametrize("number", [signal.SIGTERM, signal.SIGQUIT, signal.SIGKILL])
def test_an_interruption_leaves_no_file(residua, number):
    def prepare():
        signal.signal(signal.SIGQUIT, signal.SIG_DFL)  # A shell's background jobs ignore it.
        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))

    if number == signal.SIGKILL:
        try:
            os.close(os.open(residua.folder, os.O_TMPFILE | os.O_WRONLY))
        except OSError:
            pytest.skip("this file system has no unnamed files")
    command = residua.command("mul", [["7e99999"]] * 100, [[9] * 100], "-o", "x.csv")
    with subprocess.Popen(command, cwd=residua.folder, preexec_fn=prepare) as process:
        while process.poll() is None and not is_writing(process, residua.folder):
            time.sleep(0.005)
        process.send_signal(number)
    assert process.returncode == -number
    assert sorted(os.listdir(residua.folder)) == ["a.csv", "b.csv"]


def test_links_and_permissions_are_kept(residua):
    target = residua.folder / "target.csv"
    target.touch(mode=0o640)
    mode = target.stat().st_mode
    (residua.folder / "link.csv").symlink_to("target.csv")
    residua.text("inv", A, "-o", "link.csv")
    assert (target.read_text(), target.stat().st_mode) == (INVERSE, mode)


def test_the_input_may_be_replaced(residua):
    residua.text("inv", A, "-o", "a.csv")
    assert (residua.folder / "a.csv").read_text() == INVERSE


def test_a_pipe_is_written_to_and_not_replaced(residua):
    pipe = residua.folder / "pipe"
    os.mkfifo(pipe)
    with open(os.open(pipe, os.O_RDONLY | os.O_NONBLOCK)) as reader:
        residua.text("inv", A, "-o", pipe)
        assert reader.read() == INVERSE


def test_a_full_standard_output_is_an_error(residua):
    with open("/dev/full", "w") as full:
        assert "cannot write standard output" in residua.failure("inv", A, stdout=full)


def test_long_work_shows_progress_on_a_terminal(residua):
    # A pipe that nobody reads makes the work last as long as the test needs.
    os.mkfifo(residua.folder / "pipe")
    screen, terminal = pty.openpty()
    with subprocess.Popen(residua.command("inv", A, "-o", "pipe"), cwd=residua.folder,
                          stderr=terminal) as process:
        shown = os.read(screen, 100) if select.select([screen], [], [], 60)[0] else b""
        assert (residua.folder / "pipe").read_text() == INVERSE
    os.close(screen)
    os.close(terminal)
    assert b"\r" in shown and b"residua inv: " in shown and process.returncode == 0
