name: pseudoinverse
title: Exact pseudoinverse
description: No baseline offers one, so each is composed from its library's routines.
workload: pseudoinverse
implementations: [residua, ntl, flint, flint-stock]
repetitions: 12
sweep:
  - {rows: 10, cols: 5, rank: 4, digits: 800}
  - {rows: 200, cols: 100, rank: 80, digits: 6}
profiles:
  smoke: {sweep: {rows: 10, cols: 5, rank: 4, digits: 50}, repetitions: 2, sample_time: 0.002}

tables:
  - name: time
    title: Pseudoinverse of a product of random matrices
    rows: [rows, cols, rank, digits]
    columns:
      - residua
      - ntl
      - flint
      - flint-stock
      - &speedup {ratio: [{min: [ntl, flint, flint-stock]}, residua], label: speed-up}
      - {counter: primes, of: residua}
      - {memory: residua, label: peak memory}

claims:
  - &small
    name: small-avx2
    text: At 10 by 5, rank 4 and 800 digits, Residua is over 2 times as fast as any baseline.
    level: avx2
    kind: ratio
    quantity: *speedup
    where: {rows: 10, cols: 5, rank: 4, digits: 800}
    above: 2
  - <<: *small
    name: small-avx512
    level: avx512
  - &large
    name: large-avx2
    text: At 200 by 100, rank 80 and 6 digits, Residua is over 6 times as fast as any baseline.
    level: avx2
    kind: ratio
    quantity: *speedup
    where: {rows: 200, cols: 100, rank: 80, digits: 6}
    above: 6
  - <<: *large
    name: large-avx512
    text: At 200 by 100, rank 80 and 6 digits, Residua is over 10 times as fast as any baseline.
    level: avx512
    above: 10
