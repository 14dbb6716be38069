name: charpoly
title: Characteristic polynomial
workload: charpoly
target_level: avx512
implementations: [residua, ntl, flint]
repetitions: 9
sweep:
  - {size: [5, 15, 47, 101, 256], digits: 1}
  - {size: 47, digits: [5, 50]}
  - {size: 101, structure: sparse}
profiles:
  smoke: {sweep: {size: 33, digits: 1}, repetitions: 2, sample_time: 0.002}

tables:
  - name: time
    title: Characteristic polynomial
    rows: [digits, size]
    columns:
      - residua
      - ntl
      - flint
      - &speedup {ratio: [{min: [ntl, flint]}, residua], label: speed-up}
      - {memory: residua, label: peak memory}

figures:
  - name: time
    title: Characteristic polynomial, entries of one digit
    x: size
    x_label: size of the matrix
    where: {digits: 1, structure: random}
    series: [residua, ntl, flint]
    x_scale: log

claims:
  - name: target
    text: At size 256 with entries of one digit, Residua is over 15 times as fast as any baseline.
    kind: ratio
    quantity: *speedup
    where: {size: 256, digits: 1}
    above: 15
