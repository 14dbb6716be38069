name: rank
title: Exact rank
description: >-
  Below full rank, a matrix is the product of two of its structure. Such a rank costs more, because
  it must be proven. Only FLINT and PARI take fractions. NTL and PARI take many seconds at size 400,
  and are left out there.
workload: rank
implementations: [residua, ntl, flint, pari]
repetitions: 9
sample_time: 0.01
sweep:
  - {rows: 11, cols: 11, rank: 8, digits: 2}
  - {rows: 101, cols: 101, rank: [10, 50, 96, 101], digits: 2}
  - {rows: 400, cols: 400, rank: [395, 400], digits: 2, implementations: [residua, flint]}
  - {rows: 31, cols: 47, rank: 25, digits: 100}
  - {rows: 61, cols: 61, rank: 56, digits: 2, structure: fractions}
  - {rows: 61, cols: 61, digits: 2, structure: triangular}
  - {rows: 61, cols: 61, rank: 56, structure: [hilbert-fractions, sparse]}
profiles:
  smoke:
    sweep:
      - {rows: 9, cols: 7, rank: 5, digits: 4, structure: [random, fractions]}
    repetitions: 2
    sample_time: 0.002

tables:
  - name: time
    title: Exact rank
    rows: [structure, digits, rows, cols, rank]
    columns:
      - residua
      - ntl
      - flint
      - pari
      - &speed-up {ratio: [{min: [ntl, flint, pari]}, residua], label: speed-up}

figures:
  - name: time
    title: Rank of a matrix of size 101
    x: rank
    x_label: rank of the matrix
    where: {rows: 101}
    series: [residua, ntl, flint, pari]
    x_scale: log

claims:
  - &size-400
    name: size-400-avx2
    text: At size 400 and rank 395, Residua is over 2 times as fast as any baseline.
    level: avx2
    kind: ratio
    quantity: *speed-up
    where: {rows: 400, cols: 400, rank: 395, digits: 2}
    above: 2
  - <<: *size-400
    name: size-400-avx512
    level: avx512
