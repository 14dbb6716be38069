"""`submit`, against stand-ins for Slurm's commands. tests/slurm has the real ones."""

import shlex
from pathlib import Path

import pytest

SBATCH = """#!/bin/sh
printf '%s\\n' "$@" "" >> calls
while read -r line; do :; done
case " $* " in *" --quiet "* | *" -Q "*) exit 0;; *"$REFUSE"*) exit 1;; esac
echo "$ANSWER"
"""


def stand_in(name, script):
    Path(name).write_text(script)
    Path(name).chmod(0o755)


def submit(bench, *options, shards=4, status=0, answer="17", refuse="nothing"):
    """What is printed, and the options of each call of sbatch."""
    bench.config()
    stand_in("sbatch", SBATCH)
    result = bench("submit", "nap.yaml", "--out", "out", "--shards", shards, "--", *options,
                   status=status, env={"PATH": str(Path.cwd()), "ANSWER": answer, "REFUSE": refuse})
    calls = Path("calls").read_text().split("\n\n")[:-1] if Path("calls").exists() else []
    return result.stdout + result.stderr, [call.split("\n") for call in calls]


def test_submit_checks_its_input_first(bench):
    # With no sbatch on the PATH, none of these can reach a cluster.
    def submit(*arguments, status):
        return bench("submit", "nap.yaml", "--out", "out", *arguments, status=status,
                     env={"PATH": str(Path.cwd())})

    bench.config(workload="nop")
    assert "nap.yaml:2" in submit("--shards", 2, status=2).stderr
    bench.config()
    assert "--shards" in submit("--shards", 0, status=2).stderr
    plan = submit("--shards", 4, "--dry-run", "--", "-p", "long", status=0).stdout
    assert "-p long --array=0-3" in plan and "--dependency=afterany" in plan
    assert not Path("out").exists()
    assert "cannot start sbatch" in submit("--shards", 2, status=2).stderr


def test_the_merge_goes_to_the_cluster_of_the_array(bench):
    printed, (array, merge) = submit(bench, "-M", "east,west", answer="17;west")
    assert "--clusters=east,west" in array and "west" in printed
    assert merge[-3:] == ["--dependency=afterany:17", "--clusters=west", "--parsable"]


@pytest.mark.parametrize("options, value", [
    (["--array=0-3%2"], "0-3%2"), (["-a", "%2"], "0-3%2"), (["-a1,3"], "1,3"),
    (["--array", "0-3:2%1"], "0-3:2%1"), (["--quiet"], "0-3"), (["-Q"], "0-3")])
def test_the_users_options_leave_both_jobs_whole(bench, options, value):
    _, (array, merge) = submit(bench, *options, "--account=a")
    assert array[-3:] == ["--account=a", f"--array={value}", "--parsable"]
    assert merge[4:] == ["--account=a", "--dependency=afterany:17", "--parsable"]


def test_bundled_options_and_the_environment_count_too(bench, monkeypatch):
    monkeypatch.setenv("SBATCH_ARRAY_INX", "0-3%2")
    _, (array, merge) = submit(bench, "-vQH")
    assert array[4:] == ["-v", "-H", "--array=0-3%2", "--parsable"]
    assert merge[4:] == ["-v", "-H", "--dependency=afterany:17", "--parsable"]


@pytest.mark.parametrize("option", ["--array=1-4%2", "--array=0-3%", "--array=all", "-a"])
def test_tasks_that_are_no_shards_are_refused(bench, option):
    assert submit(bench, option, status=2)[1] == []
    assert not Path("out").exists()


def test_more_shards_than_an_array_holds_are_refused(bench):
    printed, calls = submit(bench, shards=1002, status=2)
    assert "MaxArraySize is 1001" in printed and not calls
    stand_in("scontrol", "#!/bin/sh\necho 'MaxArraySize            = 2000'\n")
    assert "MaxArraySize is 2000" in submit(bench, shards=2001, status=2)[0]
    assert "--array=0-1999" in submit(bench, shards=2000)[1][0]


def test_an_array_without_its_merge_is_reported(bench):
    printed, _ = submit(bench, status=2, refuse="afterany")
    assert "job array 17 is queued" in printed and "nap-bench merge" in printed


def test_a_dry_run_prints_commands_for_a_shell(bench):
    bench.config()
    comment = "--comment=it's $HOME; a b"
    plan = bench("submit", "nap.yaml", "--out", "my out", "--shards", 2, "--dry-run", "--", comment)
    array, merge = (shlex.split(line) for line in plan.stdout.splitlines()
                    if line.startswith("sbatch "))
    assert comment in array and comment in merge
    assert f"--output={Path.cwd()}/my out/shards/%a.log" in array
