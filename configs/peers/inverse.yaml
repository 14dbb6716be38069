name: inverse
title: Exact inverse
description: >
  At size 300 a baseline takes many seconds, so only the full profile runs plain GMP, the slowest,
  and `flint-stock`, which is the same routine as `flint` there.
workload: inverse
target_level: avx512
implementations: [residua, ntl, flint, flint-stock, gmp]
repetitions: 9
sweep:
  - &small {size: 10, digits: 5}
  - {size: 100, digits: 5}
  - {size: 20, digits: 250}
  - {size: 300, digits: 5, implementations: [residua, ntl, flint]}
profiles:
  smoke: {sweep: *small, repetitions: 2, sample_time: 0.002}
  full:
    sweep:
      - {size: [10, 100, 300], digits: 5}
      - {size: 20, digits: 250}

tables:
  - name: time
    title: Inverse of a random matrix
    rows: [digits, size]
    columns:
      - residua
      - ntl
      - flint
      - flint-stock
      - gmp
      - &speedup {ratio: [{min: [ntl, flint, flint-stock, gmp]}, residua], label: speed-up}
      - {counter: primes, of: residua}
      - {memory: residua, label: peak memory}

claims:
  - name: target-small
    text: At size 10 with 5 digits, Residua is over twice as fast as any baseline.
    kind: ratio
    quantity: *speedup
    where: {size: 10, digits: 5}
    above: 2
  - name: target-medium
    text: At size 100 with 5 digits, Residua is over 15 times as fast as any baseline.
    kind: ratio
    quantity: *speedup
    where: {size: 100, digits: 5}
    above: 15
  - name: target-large
    text: At size 300 with 5 digits, Residua is over 15 times as fast as any baseline.
    kind: ratio
    quantity: *speedup
    where: {size: 300, digits: 5}
    above: 15
  - name: target-long
    text: At size 20 with 250 digits, Residua is over 8 times as fast as any baseline.
    kind: ratio
    quantity: *speedup
    where: {size: 20, digits: 250}
    above: 8
