name: modp-inverse
title: Inverse modulo a prime
description: >-
  Random nonsingular matrices, modulo the largest primes of 8, 16, 32, 50 and 61 bits.
workload: modp-inverse
implementations: [residua, ntl, flint, fflas, pari]
repetitions: 9
sample_time: 0.01
sweep:
  - {size: [9, 65, 400], modulus: [251, 65521, 4294967291, 1125899906842597, 2305843009213693951]}
profiles:
  smoke:
    sweep:
      - {size: 9, modulus: [251, 2305843009213693951]}
    repetitions: 2
    sample_time: 0.002

tables:
  - name: time
    title: Inverse modulo a prime
    rows: [modulus, size]
    columns:
      - residua
      - ntl
      - flint
      - fflas
      - pari
      - &speed-up {ratio: [{min: [ntl, flint, fflas, pari]}, residua], label: speed-up}

figures:
  - name: time
    title: Time to invert
    x: size
    x_label: size of the matrix
    panels: modulus
    series: [residua, ntl, flint, fflas, pari]
    x_scale: log

claims:
  - &bits-61
    name: bits-61-avx2
    text: At size 400 modulo 2^61 - 1, Residua is over 1.5 times as fast as any baseline.
    level: avx2
    kind: ratio
    quantity: *speed-up
    where: {size: 400, modulus: 2305843009213693951}
    above: 1.5
  - <<: *bits-61
    name: bits-61-avx512
    level: avx512
