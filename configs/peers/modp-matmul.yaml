name: modp-matmul
title: Matrix product modulo a prime
description: >-
  The largest primes of 8, 16, 32 and 50 bits, and two between them. The full profile has sizes on
  both sides of those at which Strassen's step sets in.
workload: modp-matmul
target_level: avx512
implementations: [residua, ntl, flint, fflas, peak]
repetitions: 9
sweep:
  - {size: [7, 33, 127, 500, 1024], modulus: [251, 65521, 4294967291]}
  - {size: [33, 500], modulus: [1009, 1000003, 1125899906842597]}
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
      - {ratio: [{min: [ntl, flint, fflas]}, residua], label: fastest library / residua}
      - {rate: residua}
  - name: peak
    title: Share of the machine's multiply-add peak
    note: >-
      The peak is the time of a classical product's multiply-adds on registers alone. Strassen's
      step and Winograd's inner product need fewer, so a share can pass 1.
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
    series:
      - {ratio: [{min: [ntl, flint, fflas]}, residua], label: speed-up}

claims:
  - name: target-8-bit
    text: At size 1024 and p = 251, residua is 3 times as fast as the fastest library.
    kind: ratio
    quantity: {ratio: [{min: [ntl, flint, fflas]}, residua]}
    where: {size: 1024, modulus: 251}
    above: 3
  - name: target-16-bit
    text: At size 1024 and p = 65521, residua is 2 times as fast as the fastest library.
    kind: ratio
    quantity: {ratio: [{min: [ntl, flint, fflas]}, residua]}
    where: {size: 1024, modulus: 65521}
    above: 2
  - name: target-32-bit
    text: At size 1024 and p = 4294967291, residua is 5 times as fast as the fastest library.
    kind: ratio
    quantity: {ratio: [{min: [ntl, flint, fflas]}, residua]}
    where: {size: 1024, modulus: 4294967291}
    above: 5
