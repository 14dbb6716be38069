name: gf2n-rref
title: Reduced row echelon form over GF(2^n)
description: >-
  Over GF(2), Residua takes and gives a byte for each entry, so its time includes packing bits. M4RI
  keeps its matrices packed.
workload: gf2n-rref
implementations: [residua, m4rie, flint]
repetitions: 5
sample_time: 0.005
sweep:
  - {rows: 4096, cols: 4096, rank: [3900, 4096], bits: 1, implementations: [residua, m4rie]}
  - {rows: 4096, cols: 5000, bits: 1, implementations: [residua, m4rie]}
  - {rows: 501, cols: 777, rank: 450, bits: [1, 8], implementations: [residua, m4rie]}
  - {rows: 41, cols: 60, rank: 35, bits: [13, 32]}
profiles:
  smoke:
    sweep:
      - {rows: 7, cols: 9, rank: 5, bits: [1, 8]}
    repetitions: 2
    sample_time: 0.002

tables:
  - name: time
    title: Reduced row echelon form over GF(2^n)
    rows: [bits, rows, cols, rank]
    columns:
      - residua
      - m4rie
      - flint
      - &speed-up {ratio: [{min: [m4rie, flint]}, residua], label: speed-up}

claims:
  - &size-4096
    name: size-4096-avx2
    text: At size 4096 over GF(2), Residua is at least as fast as M4RI.
    level: avx2
    kind: ratio
    quantity: *speed-up
    where: {rows: 4096, bits: 1}
    above: 1
  - <<: *size-4096
    name: size-4096-avx512
    level: avx512
---
name: gf2n-nullspace
title: Nullspace over GF(2^n)
description: >-
  A baseline may give any basis. M4RIE need only reach the echelon form.
workload: gf2n-nullspace
implementations: [residua, m4rie, flint, ntl, pari]
repetitions: 5
sample_time: 0.005
sweep:
  - {rows: 4096, cols: 4096, rank: [3900, 4096], bits: 1, implementations: [residua, m4rie]}
  - {rows: 4096, cols: 5000, bits: 1, implementations: [residua, m4rie]}
  - {rows: 501, cols: 777, rank: 450, bits: [1, 8], implementations: [residua, m4rie]}
  - {rows: 41, cols: 60, rank: 35, bits: [13, 32]}
profiles:
  smoke:
    sweep:
      - {rows: 7, cols: 9, rank: 5, bits: [1, 8]}
    repetitions: 2
    sample_time: 0.002

tables:
  - name: time
    title: Nullspace over GF(2^n)
    rows: [bits, rows, cols, rank]
    columns:
      - residua
      - m4rie
      - flint
      - ntl
      - pari
      - &speed-up {ratio: [{min: [m4rie, flint, ntl, pari]}, residua], label: speed-up}

claims:
  - &size-4096
    name: size-4096-avx2
    text: At size 4096 over GF(2), Residua is at least as fast as M4RI.
    level: avx2
    kind: ratio
    quantity: *speed-up
    where: {rows: 4096, bits: 1}
    above: 1
  - <<: *size-4096
    name: size-4096-avx512
    level: avx512
