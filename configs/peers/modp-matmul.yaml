name: modp-matmul
title: Matrix product modulo a prime
description: >-
  The largest primes of 8, 16, 32 and 50 bits, and two between them. The full profile has sizes on
  both sides of those at which Strassen's step sets in.
workload: modp-matmul
implementations: [residua, ntl, flint, fflas, peak]
repetitions: 9
sweep:
  - {size: [7, 33, 127, 500, 1024], modulus: [251, 65521, 4294967291]}
  - {size: [33, 500], modulus: 1009}
  - {size: [33, 500, 1024], modulus: [1000003, 1125899906842597]}
profiles:
  smoke:
    sweep: {size: 33, modulus: [251, 65521, 1125899906842597]}
    repetitions: 2
    sample_time: 0.001
  full:
    sweep:
      size: [7, 33, 127, 383, 385, 511, 513, 767, 769, 1024, 1535, 1537, 2047, 2049]
      modulus: [251, 1009, 65521, 1000003, 4294967291, 1125899906842597]

tables:
  - name: times
    title: Time to multiply
    rows: [modulus, size]
    columns:
      - residua
      - ntl
      - flint
      - fflas
      - &speed-up {ratio: [{min: [ntl, flint, fflas]}, residua], label: speed-up}
      - {rate: residua}
  - name: peak
    title: Share of the machine's multiply-add peak
    note: >-
      The peak is the time of a classical product's multiply-adds on registers alone. Strassen's
      step and Winograd's inner product need fewer, so a share can pass 1. With AVX2 the peak is
      that of the integer multipliers, although most primes above 16 bits are multiplied as doubles.
    rows: [modulus, size]
    where: {size: [500, 1024]}
    columns:
      - residua
      - peak
      - {ratio: [peak, residua], label: share}

figures:
  - name: speed-up
    title: The fastest library's time over residua's
    y_label: time of the fastest baseline / time of residua
    x: size
    x_label: size of the matrix
    series: [*speed-up]

claims:
  - &bits-8
    name: bits-8-avx2
    text: At size 1024 modulo a prime of 8 bits, Residua is over 1.2 times as fast as any baseline.
    level: avx2
    kind: ratio
    quantity: *speed-up
    where: {size: 1024, modulus: 251}
    above: 1.2
  - <<: *bits-8
    name: bits-8-avx512
    text: At size 1024 modulo a prime of 8 bits, Residua is over 3 times as fast as any baseline.
    level: avx512
    above: 3
  - &bits-16
    name: bits-16-avx2
    text: At size 1024 modulo a prime of 16 bits, Residua is over 1.3 times as fast as any baseline.
    level: avx2
    kind: ratio
    quantity: *speed-up
    where: {size: 1024, modulus: 65521}
    above: 1.3
  - <<: *bits-16
    name: bits-16-avx512
    text: At size 1024 modulo a prime of 16 bits, Residua is over 2 times as fast as any baseline.
    level: avx512
    above: 2
  - &bits-20
    name: bits-20-avx2
    text: At size 1024 modulo a prime of 20 bits, Residua is faster than any baseline.
    level: avx2
    kind: ratio
    quantity: *speed-up
    where: {size: 1024, modulus: 1000003}
    above: 1
  - <<: *bits-20
    name: bits-20-avx512
    level: avx512
  - &bits-32
    name: bits-32-avx2
    text: At size 1024 modulo a prime of 32 bits, Residua is over 2 times as fast as any baseline.
    level: avx2
    kind: ratio
    quantity: *speed-up
    where: {size: 1024, modulus: 4294967291}
    above: 2
  - <<: *bits-32
    name: bits-32-avx512
    text: At size 1024 modulo a prime of 32 bits, Residua is over 5 times as fast as any baseline.
    level: avx512
    above: 5
  - &bits-50
    name: bits-50-avx2
    text: At size 1024 modulo a prime of 50 bits, Residua is over 1.3 times as fast as any baseline.
    level: avx2
    kind: ratio
    quantity: *speed-up
    where: {size: 1024, modulus: 1125899906842597}
    above: 1.3
  - <<: *bits-50
    name: bits-50-avx512
    level: avx512
