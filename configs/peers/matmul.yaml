name: matmul
title: Exact matrix product
description: >-
  Products of two random or structured matrices. Only FLINT and PARI take fractions.
workload: matmul
implementations: [residua, ntl, flint, fflas, pari, allocation]
repetitions: 9
sample_time: 0.01
sweep:
  - {size: [10, 31, 101, 400], digits: 2}
  - {size: [11, 101], digits: [20, 300]}
  - {size: 101, digits: 2, structure: [fractions, triangular]}
  - {size: 101, structure: [hilbert-fractions, sparse]}
profiles:
  smoke:
    sweep:
      - {size: 9, digits: 5, structure: [random, fractions]}
    repetitions: 2
    sample_time: 0.002

tables:
  - name: time
    title: Exact matrix product
    rows: [structure, digits, size]
    columns:
      - residua
      - ntl
      - flint
      - fflas
      - pari
      - &speed-up {ratio: [{min: [ntl, flint, fflas, pari]}, residua], label: speed-up}
  - name: allocation
    title: What allocating the answer costs
    note: >-
      `allocation` only allocates, fills and frees the GMP integers of the same answer. FLINT keeps
      an integer of up to 62 bits in a word, and writes into the matrix of the call before.
    rows: [structure, digits, size]
    columns:
      - residua
      - allocation
      - flint
      - {ratio: [allocation, residua], label: share}
      - {ratio: [flint, allocation], label: best possible speed-up}

figures:
  - name: time
    title: Product of random matrices with 2 digits
    x: size
    x_label: size of the matrices
    where: {digits: 2, structure: random}
    series: [residua, ntl, flint, fflas, pari]
    x_scale: log

claims:
  - &size-400
    name: size-400-avx2
    text: At size 400 with 2 digits, Residua has over 0.7 of the fastest baseline's speed.
    level: avx2
    kind: ratio
    quantity: *speed-up
    where: {size: 400, digits: 2}
    above: 0.7
  - <<: *size-400
    name: size-400-avx512
    level: avx512
