name: modp-axpy
title: a x + y modulo a prime
workload: modp-axpy
target_level: avx512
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
      - {ratio: [{min: [ntl, flint, fflas]}, residua], label: fastest library / residua}
      - {ratio: [flint, residua], label: flint / residua}
      - {rate: residua}

figures:
  - name: speed-up
    title: The fastest library's time over residua's
    y_label: time of the fastest baseline / time of residua
    x: length
    x_label: length of the vectors
    series:
      - {ratio: [{min: [ntl, flint, fflas]}, residua], label: speed-up}

claims:
  - name: target-16-bit
    text: At length 4096 and p = 65521, residua is 15 times as fast as the fastest library.
    kind: ratio
    quantity: {ratio: [{min: [ntl, flint, fflas]}, residua]}
    where: {length: 4096, modulus: 65521}
    above: 15
  - name: target-32-bit
    text: At length 4096 and p = 4294967291, residua is 5 times as fast as the fastest library.
    kind: ratio
    quantity: {ratio: [{min: [ntl, flint, fflas]}, residua]}
    where: {length: 4096, modulus: 4294967291}
    above: 5
