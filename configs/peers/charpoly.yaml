name: charpoly
title: Characteristic polynomial
workload: charpoly
implementations: [residua, ntl, flint, fflas, linbox, pari]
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
      - fflas
      - linbox
      - pari
      - &speedup {ratio: [{min: [ntl, flint, fflas, linbox, pari]}, residua], label: speed-up}
      - {memory: residua, label: peak memory}

figures:
  - name: time
    title: Characteristic polynomial, entries of one digit
    x: size
    x_label: size of the matrix
    where: {digits: 1, structure: random}
    series: [residua, ntl, flint, fflas, linbox, pari]
    x_scale: log

claims:
  - &size-256
    name: size-256-avx2
    text: At size 256 with one digit, Residua is over 9 times as fast as any baseline.
    level: avx2
    kind: ratio
    quantity: *speedup
    where: {size: 256, digits: 1}
    above: 9
  - <<: *size-256
    name: size-256-avx512
    text: At size 256 with one digit, Residua is over 15 times as fast as any baseline.
    level: avx512
    above: 15
