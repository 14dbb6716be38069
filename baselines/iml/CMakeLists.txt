# Debian's IML is linked to ATLAS. OpenBLAS is faster, and takes its place by being loaded first.
residua_add_baseline(COMPARE_ONLY HEADER iml.h LIBRARIES openblas iml)
