name: solve
title: Exact solution of a system
description: >-
  Random and structured matrices, with one right-hand side or several. Only FLINT and PARI take
  fractions.
workload: solve
implementations: [residua, ntl, flint, iml, linbox, pari]
repetitions: 9
sample_time: 0.01
sweep:
  - {size: [10, 31, 100], digits: 5}
  - {size: 400, digits: 2}
  - {size: 20, digits: 250}
  - {size: 61, digits: 5, sides: [7, 61]}
  - {size: [11, 101], digits: 2, structure: [fractions, triangular, hilbert-fractions, sparse]}
profiles:
  smoke:
    sweep:
      - {size: 9, digits: 5, structure: [random, fractions]}
    repetitions: 2
    sample_time: 0.002

tables:
  - name: time
    title: Exact solution of a system
    rows: [structure, sides, digits, size]
    columns:
      - residua
      - ntl
      - flint
      - iml
      - linbox
      - pari
      - &speed-up {ratio: [{min: [ntl, flint, iml, linbox, pari]}, residua], label: speed-up}

figures:
  - name: time
    title: Solving a random system with 5 digits
    x: size
    x_label: size of the matrix
    where: {digits: 5, sides: 1, structure: random}
    series: [residua, ntl, flint, iml, linbox, pari]
    x_scale: log

claims:
  - &size-100
    name: size-100-avx2
    text: At size 100 with 5 digits, Residua is over 2 times as fast as any baseline.
    level: avx2
    kind: ratio
    quantity: *speed-up
    where: {size: 100, digits: 5, sides: 1}
    above: 2
  - <<: *size-100
    name: size-100-avx512
    level: avx512
  - &size-400
    name: size-400-avx2
    text: At size 400 with 2 digits, Residua is over 3 times as fast as any baseline.
    level: avx2
    kind: ratio
    quantity: *speed-up
    where: {size: 400, digits: 2, sides: 1}
    above: 3
  - <<: *size-400
    name: size-400-avx512
    level: avx512
