"""What the author of a kernel reads when it uses something that is not emulated."""
import subprocess
from pathlib import Path

HERE = Path(__file__).parent


def check(kernels, files):
    for name, text in files.items():
        path = kernels / "residua/simd" / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text)
    return subprocess.run([HERE / "check_intrinsics", kernels], capture_output=True, text=True)


def test_listed_intrinsics_and_comments_pass(tmp_path):
    result = check(tmp_path, {"avx512/a.cpp": "_mm512_add_epi64(a, b);  // not _mm512_new\n",
                              "avx512/assembly.hpp": 'asm("");\n'})
    assert (result.returncode, result.stderr) == (0, "")


def test_a_new_intrinsic_leads_to_the_list(tmp_path):
    result = check(tmp_path, {"avx512/a.cpp": "\n_mm512_add_epi64(a, _mm512_new(b));\n"})
    assert result.returncode == 1
    assert result.stderr.endswith("a.cpp:2: error: _mm512_new is not emulated; "
                                  f"add it to {HERE}/avx512/intrinsics.hpp\n")


def test_only_included_headers_of_avx2_count(tmp_path):
    result = check(tmp_path, {"avx512/a.cpp": '#include "residua/simd/avx2/shared.hpp"\n',
                              "avx2/shared.hpp": "_mm_shared();\n",
                              "avx2/private.hpp": "_mm_private();\n"})
    assert "_mm_shared is not emulated" in result.stderr
    assert "_mm_private" not in result.stderr


def test_assembly_leads_to_its_header(tmp_path):
    result = check(tmp_path, {"avx512/a.cpp": 'asm("vpaddq");\n'})
    assert result.returncode == 1
    assert result.stderr.endswith("avx512/assembly.hpp\n")
