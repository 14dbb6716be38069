name: gf2n-inverse-sweep
title: Inverse over GF(2^n) at odd sizes and in other fields
workload: gf2n-inverse
implementations: [residua, ntl, m4rie, isal, flint, gf-complete]
sweep:
  - {size: [3, 9, 17, 65, 129, 257], bits: 8}
  - {size: 601, bits: 8, implementations: [residua, m4rie, isal, gf-complete]}
  - {size: [9, 65, 129], bits: [1, 2, 5, 11, 16, 24, 32, 47, 64]}
repetitions: 5
sample_time: 0.01
profiles:
  smoke:
    sweep: {size: 9, bits: [5, 16], implementations: [residua, ntl, m4rie, flint, gf-complete]}
    repetitions: 2
    sample_time: 0.002
  full:
    sweep:
      - {size: [3, 5, 9, 17, 33, 65, 129, 257, 601], bits: 8}
      - {size: [1025, 2049], bits: 8, implementations: [residua, m4rie, gf-complete]}
      - {size: [3, 9, 33, 129, 513], bits: [1, 2, 5, 11, 16, 24, 32, 47, 64]}

tables:
  - name: times
    title: Time to invert
    rows: [bits, size]
    columns:
      - residua
      - ntl
      - m4rie
      - isal
      - flint
      - gf-complete
      - &speed-up {ratio: [{min: [ntl, m4rie, isal, flint, gf-complete]}, residua], label: speed-up}

figures:
  - name: time
    title: Time to invert at 8 bits
    x: size
    x_label: size of the matrix
    where: {bits: 8}
    series: [residua, ntl, m4rie, isal, flint, gf-complete]
  - name: speed-up
    title: The fastest baseline's time over ours
    y_label: time of the fastest baseline / time of residua
    x: bits
    x_label: bits n of GF(2ⁿ)
    where: {size: [9, 65, 129]}
    series: [*speed-up]
    y_scale: log

claims:
  - name: fastest-everywhere
    text: residua is faster than every baseline at every point.
    kind: ratio
    quantity: *speed-up
    above: 1
