name: determinant
title: Exact determinant
description: >-
  Random and structured matrices. One with a `rank` is singular. Only FLINT and PARI take fractions.
workload: determinant
implementations: [residua, ntl, flint, fflas, pari]
repetitions: 9
sample_time: 0.01
sweep:
  - {size: [10, 31, 100], digits: 5}
  - {size: 400, digits: 2}
  - {size: 20, digits: 250}
  - {size: 101, digits: 2, rank: 96}
  - {size: [11, 101], digits: 2, structure: [fractions, triangular]}
  - {size: [11, 101], structure: [hilbert-fractions, sparse]}
profiles:
  smoke:
    sweep:
      - {size: 9, digits: 5, structure: [random, fractions]}
    repetitions: 2
    sample_time: 0.002

tables:
  - name: time
    title: Exact determinant
    rows: [structure, digits, size, rank]
    columns:
      - residua
      - ntl
      - flint
      - fflas
      - pari
      - &speed-up {ratio: [{min: [ntl, flint, fflas, pari]}, residua], label: speed-up}

figures:
  - name: time
    title: Determinant of a random matrix with 5 digits
    x: size
    x_label: size of the matrix
    where: {digits: 5, structure: random}
    series: [residua, ntl, flint, fflas, pari]
    x_scale: log

claims:
  - &size-100
    name: size-100-avx2
    text: At size 100 with 5 digits, Residua is over 1.5 times as fast as any baseline.
    level: avx2
    kind: ratio
    quantity: *speed-up
    where: {size: 100, digits: 5}
    above: 1.5
  - <<: *size-100
    name: size-100-avx512
    level: avx512
  - &size-400
    name: size-400-avx2
    text: At size 400 with 2 digits, Residua is over 2 times as fast as any baseline.
    level: avx2
    kind: ratio
    quantity: *speed-up
    where: {size: 400, digits: 2}
    above: 2
  - <<: *size-400
    name: size-400-avx512
    level: avx512
