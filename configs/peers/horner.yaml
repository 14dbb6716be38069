name: horner
title: Horner's rule for a matrix
workload: horner
implementations: [residua, gmp, ntl, flint, allocation]
repetitions: 9
sweep:
  - {size: [15, 47, 101, 201, 512], digits: 1}
  - {size: 47, digits: [5, 50]}
profiles:
  smoke: {sweep: {size: 33, digits: 1}, repetitions: 2, sample_time: 0.002}

tables:
  - name: time
    title: Horner's rule for a matrix
    rows: [digits, size]
    columns:
      - residua
      - gmp
      - ntl
      - flint
      - &speedup {ratio: [{min: [gmp, ntl, flint]}, residua], label: speed-up}
      - {memory: residua, label: peak memory}
  - name: allocation
    title: What allocating the answer costs
    note: "`allocation` only allocates, fills and frees the GMP integers of the same answer."
    rows: [digits, size]
    columns: [residua, allocation, flint, {ratio: [allocation, residua], label: share}]

figures:
  - name: time
    title: Horner's rule for a matrix, entries of one digit
    x: size
    x_label: size of the matrix
    where: {digits: 1, structure: random}
    series: [residua, gmp, ntl, flint]
    x_scale: log

claims:
  - &size-512
    name: size-512-avx2
    text: At size 512 with one digit, Residua is over 8 times as fast as any baseline.
    level: avx2
    kind: ratio
    quantity: *speedup
    where: {size: 512, digits: 1}
    above: 8
  - <<: *size-512
    name: size-512-avx512
    text: At size 512 with one digit, Residua is over 15 times as fast as any baseline.
    level: avx512
    above: 15
