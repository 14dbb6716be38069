name: eigenvectors
title: Eigenvectors
workload: eigenvectors
implementations: [residua, ntl, flint]
repetitions: 9
sweep:
  - {size: [5, 15, 47, 101, 256], digits: 1}
  - {size: 47, digits: [5, 50]}
profiles:
  smoke: {sweep: {size: 33, digits: 1}, repetitions: 2, sample_time: 0.002}

tables:
  - name: time
    title: Eigenvectors
    rows: [digits, size]
    columns:
      - residua
      - ntl
      - flint
      - &speedup {ratio: [{min: [ntl, flint]}, residua], label: speed-up}
      - {memory: residua, label: peak memory}

figures:
  - name: time
    title: Eigenvectors, entries of one digit
    x: size
    x_label: size of the matrix
    where: {digits: 1, structure: random}
    series: [residua, ntl, flint]
    x_scale: log

claims:
  - &size-5
    name: size-5-avx2
    text: At size 5 with one digit, Residua is faster than any baseline.
    level: avx2
    kind: ratio
    quantity: *speedup
    where: {size: 5, digits: 1}
    above: 1
  - <<: *size-5
    name: size-5-avx512
    level: avx512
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
    level: avx512
