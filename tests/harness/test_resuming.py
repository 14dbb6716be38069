import os
import resource
import shutil
import signal
from pathlib import Path

import pytest

SAMPLES = Path("out/nap/samples.csv")


def long_config(bench):
    bench.config(implementations="[residua, steady]", sweep="{size: [60, 61, 62]}", repetitions=5)


def resume_and_check(bench):
    text = SAMPLES.read_text()
    assert bench.json("out/run.json")["finished"] is None
    bench.run("--resume")
    assert SAMPLES.read_text().startswith(text[:text.rindex("\n") + 1])
    assert [(row["size"], row["repetition"], row["implementation"]) for row in bench.samples()] == [
        (size, repetition, name) for repetition in "01234" for size in ["60", "61", "62"]
        for name in ["residua", "steady"]]
    assert [(row["status"], row["samples"]) for row in bench.summary()] == [("ok", "5")] * 6
    assert bench.json("out/run.json")["finished"]


def status_of(process_id):
    """The state, parent, group and session of a process, or nothing once it has gone."""
    try:
        return Path(f"/proc/{process_id}/stat").read_text().rpartition(")")[2].split()[:4]
    except OSError:
        return []


def states_in_session(process):
    statuses = [status_of(path.name) for path in Path("/proc").glob("[0-9]*")]
    return [status[0] for status in statuses if status[3:] == [str(process.pid)]]


@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM, signal.SIGKILL])
def test_after_a_signal(bench, number):
    long_config(bench)
    process = bench.start(samples=3)
    os.killpg(process.pid, number)
    message = process.communicate()[1]
    assert process.returncode == -number
    assert number == signal.SIGKILL or ("--resume" in message and bench.summary())
    resume_and_check(bench)


def test_neither_a_busy_nor_a_stopped_worker_outlives_the_run(bench):
    bench.config(implementations="[steady, hanging]", sweep="{size: 2}")
    process = bench.start(samples=1)
    bench.wait_until(lambda: sorted(states_in_session(process)) == ["S", "S", "T"])
    process.kill()
    bench.wait_until(lambda: set(states_in_session(process)) <= {"Z"})


def test_after_a_write_that_did_not_fit(bench):
    long_config(bench)
    process = bench.start(samples=1)
    limit = SAMPLES.stat().st_size + 700
    resource.prlimit(process.pid, resource.RLIMIT_FSIZE, (limit, limit))
    message = process.communicate()[1]
    assert process.returncode == 2
    assert "cannot write out/nap/samples.csv" in message and "--resume" in message
    assert SAMPLES.stat().st_size == limit
    resume_and_check(bench)


def test_after_no_room_for_the_first_file(bench):
    bench.config()
    bench.run(status=2, preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (99, 99)))
    assert bench.snapshot() == {}
    bench.run("--resume")


def test_a_torn_line_is_dropped_and_a_damaged_one_is_named(bench):
    bench.config()
    bench.run()
    bench.edit_json("out/run.json", finished=None)
    header, first, second = SAMPLES.read_text().splitlines(keepends=True)
    SAMPLES.write_text(header + first + second[:-1])
    bench.run("--resume")
    assert [row["repetition"] for row in bench.samples()] == ["0", "1"]
    assert SAMPLES.read_text().startswith(header + first) and second not in SAMPLES.read_text()

    SAMPLES.write_text(header + first + first)
    assert "samples.csv:3: " in bench.run("--resume", status=2).stderr


def test_resuming_remembers_time_outs_and_failures(bench):
    bench.config(implementations="[wrong, hanging]", sweep="{size: [2, 3]}", timeout=0.2)
    bench.run(status=1)
    whole = bench.snapshot()
    SAMPLES.write_text("".join(SAMPLES.read_text().splitlines(keepends=True)[:-1]))
    bench.run("--resume", status=1)
    assert bench.snapshot() == whole


def test_a_killed_run_gives_a_partial_report(bench):
    long_config(bench)
    process = bench.start(samples=3)
    process.kill()
    process.communicate()
    bench("report", "out")
    assert 3 <= sum(int(row["samples"]) for row in bench.summary()) < 30
    assert "partial" in Path("out/report.html").read_text().lower()


def test_two_runs_cannot_share_a_folder(bench):
    bench.config(implementations="[steady, hanging]", sweep="{size: 2}")
    bench.start(samples=1)
    # The second attempt shows that the first has left the lock in place.
    for _ in range(2):
        assert "in use by another run" in bench.run("--resume", status=2).stderr


def test_nothing_is_overwritten(bench):
    bench.config()
    bench.run()
    before = bench.snapshot(".")
    assert "already holds a run" in bench.run(status=2).stderr
    assert "not empty" in bench.run("--resume", out=".", status=2).stderr
    assert bench.snapshot(".") == before


def test_another_config_or_build_is_refused_with_the_reason(bench):
    def reason(*arguments, program=bench.program, **keys):
        bench.config(**dict(sweep="{size: 1, file: story}") | keys)
        return bench.run("--resume", *arguments, status=2, program=program).stderr

    Path("story").write_text("once")
    bench.config(sweep="{size: 1, file: story}")
    bench.run()
    before = bench.snapshot()
    assert "differs in seed" in reason(seed=2)
    assert "differs in sweep" in reason(sweep="{size: 2, file: story}")
    assert "other configs" in reason(name="other")
    assert "its profile is 'default'" in reason("--profile", "full")
    assert "not shard 0/2" in reason("--shard", "0/2")
    with open(shutil.copy(bench.program, "rebuilt"), "ab") as file:
        file.write(b"\0")
    assert "another build" in reason(program="./rebuilt")
    Path("story").write_text("twice")
    assert "differs in sweep" in reason()
    assert bench.snapshot() == before
    bench.edit_json("out/run.json", level="other")
    assert "level: other against" in reason()
