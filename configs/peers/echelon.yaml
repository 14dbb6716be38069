name: rref
title: Reduced row echelon form over Q
description: >-
  A random matrix is the product of two with half the digits, and so is any matrix below full rank.
  IML takes no fractions, and its time is that of its nullspace. It is far behind FLINT, and is
  left out of most points.
workload: rref
implementations: [residua, flint, iml]
repetitions: 5
sample_time: 0.005
sweep:
  - {rows: 400, cols: 402, digits: 2, implementations: [residua, flint, iml]}
  - {rows: 301, cols: 301, rank: [296, 301], digits: 2, implementations: [residua, flint]}
  - {rows: 11, cols: 12, rank: [8, 11], digits: 2}
  - {rows: 101, cols: 101, rank: [10, 50], digits: 2, implementations: [residua, flint]}
  - {rows: 9, cols: 500, digits: 2, implementations: [residua, flint]}
profiles:
  smoke:
    sweep:
      - {rows: 7, cols: 9, rank: 5, digits: 4, structure: [random, fractions]}
    repetitions: 2
    sample_time: 0.002

tables:
  - name: time
    title: Reduced row echelon form over Q
    rows: [structure, digits, rows, cols, rank]
    columns:
      - residua
      - flint
      - iml
      - &speed-up {ratio: [{min: [flint, iml]}, residua], label: speed-up}

claims:
  - &size-400
    name: size-400-avx2
    text: At 400 by 402 with 2 digits, Residua is over 2.5 times as fast as FLINT and IML.
    level: avx2
    kind: ratio
    quantity: *speed-up
    where: {rows: 400, cols: 402, digits: 2}
    above: 2.5
  - <<: *size-400
    name: size-400-avx512
    level: avx512
---
name: nullspace
title: Nullspace over Q
description: >-
  The matrices are those of the echelon form. A baseline may give any basis. Only FLINT and PARI
  take fractions. IML, NTL and PARI are left out of points where they are far behind FLINT.
workload: nullspace
implementations: [residua, flint, iml, pari, ntl]
repetitions: 5
sample_time: 0.005
sweep:
  - {rows: 400, cols: 402, digits: 2, implementations: [residua, flint, iml]}
  - {rows: 301, cols: 301, rank: [296, 301], digits: 2, implementations: [residua, flint]}
  - {rows: 11, cols: 12, rank: [8, 11], digits: 2}
  - {rows: 101, cols: 101, rank: [10, 50], digits: 2, implementations: [residua, flint]}
  - {rows: 9, cols: 500, digits: 2, implementations: [residua, flint]}
  - {rows: 41, cols: 123, digits: 2, implementations: [residua, flint]}
  - {rows: 1000, cols: 41, rank: 30, digits: 2, implementations: [residua, flint]}
  - {rows: 23, cols: 31, rank: 19, digits: 100, implementations: [residua, flint]}
  - {rows: 41, cols: 44, digits: 2, structure: [fractions, triangular],
     implementations: [residua, flint]}
  - {rows: 61, cols: 61, rank: 56, structure: [hilbert-fractions, sparse],
     implementations: [residua, flint, pari]}
profiles:
  smoke:
    sweep:
      - {rows: 7, cols: 9, rank: 5, digits: 4, structure: [random, fractions]}
    repetitions: 2
    sample_time: 0.002

tables:
  - name: time
    title: Nullspace over Q
    rows: [structure, digits, rows, cols, rank]
    columns:
      - residua
      - flint
      - iml
      - pari
      - ntl
      - &speed-up {ratio: [{min: [flint, iml, pari, ntl]}, residua], label: speed-up}

claims:
  - &size-400
    name: size-400-avx2
    text: At 400 by 402 with 2 digits, Residua is over 2.5 times as fast as FLINT and IML.
    level: avx2
    kind: ratio
    quantity: *speed-up
    where: {rows: 400, cols: 402, digits: 2}
    above: 2.5
  - <<: *size-400
    name: size-400-avx512
    level: avx512
