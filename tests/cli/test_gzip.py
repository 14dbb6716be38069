"""Files under gzip."""
import gzip
import io
import os
import resource
import tarfile

import pytest

PACKED = gzip.compress(b"1,2\n3,4\n")


def save(residua, data):
    (residua.folder / "a.gz").write_bytes(data)
    return "a.gz"


def test_every_member_is_read(residua):
    assert residua.text("det", save(residua, PACKED + bytes(100))) == "-2\n"
    parts = gzip.compress(b"1,2\n3") + gzip.compress(b"") + gzip.compress(b",5\n")
    assert residua.text("det", save(residua, parts)) == "-1\n"
    assert residua.text("gcd", save(residua, gzip.compress(b"x^2 - 1")), "x + 1") == "x + 1\n"


def archive():
    with tarfile.open(fileobj=(file := io.BytesIO()), mode="w:gz") as tar:
        tar.addfile(tarfile.TarInfo("a.mtx"))
    return file.getvalue()


@pytest.mark.parametrize("data, says", [
    (PACKED[:-3], "cut short"),
    (PACKED[:-8] + bytes(8), "damaged"),
    (PACKED + b"5,6", "follow"),
    (gzip.compress(PACKED), "twice"),
    (archive(), "tar"),
], ids=lambda value: value if isinstance(value, str) else "")
def test_damage_is_named(residua, data, says):
    assert says in residua.failure("det", save(residua, data))


@pytest.mark.parametrize("byte, says", [(b" ", "bytes"), (b"7", "digits"), (b"\0", "binary")])
def test_limits_hold_after_unpacking_and_cost_no_memory(residua, byte, says):
    limits = {} if os.environ.get("RESIDUA_SANITIZE") else {resource.RLIMIT_AS: 300 << 20}
    bomb = gzip.compress(byte * 2**24) * 128
    assert says in residua.failure("det", save(residua, bomb), limits=limits)
