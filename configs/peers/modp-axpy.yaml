name: modp-axpy
title: a x + y modulo a prime
workload: modp-axpy
implementations: [residua, ntl, flint, fflas]
repetitions: 6
sample_time: 0.01
sweep:
  length: [31, 333, 4096, 100003]
  modulus: [251, 65521, 4294967291, 1125899906842597]
profiles:
  smoke: {sweep: {length: 333, modulus: 1125899906842597}, repetitions: 2, sample_time: 0.001}

tables:
  - name: times
    title: Time for one vector
    rows: [modulus, length]
    columns:
      - residua
      - ntl
      - flint
      - fflas
      - &speed-up {ratio: [{min: [ntl, flint, fflas]}, residua], label: speed-up}
      - {ratio: [flint, residua], label: flint / residua}
      - {rate: residua}

figures:
  - name: speed-up
    title: The fastest library's time over residua's
    y_label: time of the fastest baseline / time of residua
    x: length
    x_label: length of the vectors
    series: [*speed-up]

claims:
  - &bits-16
    name: bits-16-avx2
    text: At length 4096 and p = 65521, Residua is over 3 times as fast as any baseline.
    level: avx2
    kind: ratio
    quantity: *speed-up
    where: {length: 4096, modulus: 65521}
    above: 3
  - <<: *bits-16
    name: bits-16-avx512
    level: avx512
  - &bits-32
    name: bits-32-avx2
    text: At length 4096 and p = 4294967291, Residua is over 2.5 times as fast as any baseline.
    level: avx2
    kind: ratio
    quantity: *speed-up
    where: {length: 4096, modulus: 4294967291}
    above: 2.5
  - <<: *bits-32
    name: bits-32-avx512
    text: At length 4096 and p = 4294967291, Residua is over 3 times as fast as any baseline.
    level: avx512
    above: 3
