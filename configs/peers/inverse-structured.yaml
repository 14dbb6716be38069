name: inverse-structured
title: Exact inverse of structured matrices
description: Inverses that are far shorter than Hadamard's bound, and rows of unequal length.
workload: inverse
implementations: [residua, ntl, flint, flint-stock, gmp, pari, allocation]
repetitions: 6
sample_time: 0.005
sweep:
  - {structure: [hilbert, sparse], size: [10, 31]}
  - {structure: unimodular, size: [10, 31], digits: 5}
  - {structure: huge-row, size: [10, 31], digits: 1000}
  - {structure: hilbert, size: 101, implementations: [residua, flint-stock, pari]}
  - {structure: sparse, size: 101}
  - {structure: triangular, size: [10, 101], digits: 2}
  - {structure: unimodular, size: 101, digits: 5, implementations: [residua, ntl, flint-stock, pari]}
profiles:
  smoke: {sweep: {structure: hilbert, size: 20}, repetitions: 2, sample_time: 0.002}
  full:
    sweep:
      - {structure: [hilbert, sparse], size: [10, 31, 101]}
      - {structure: [unimodular, triangular], size: [10, 31, 101], digits: [5, 50]}
      - {structure: huge-row, size: [10, 31], digits: [100, 1000, 10000]}

tables:
  - name: time
    title: Inverse of a structured matrix
    rows: [structure, size]
    columns:
      - residua
      - ntl
      - flint
      - flint-stock
      - gmp
      - pari
      - &speedup {ratio: [{min: [ntl, flint, flint-stock, gmp, pari]}, residua], label: speed-up}
      - {counter: primes, of: residua}
  - name: allocation
    title: What allocating a small inverse costs
    note: "`allocation` only allocates, fills and frees the GMP integers of the same answer."
    rows: [structure]
    where: {size: 10}
    columns:
      - residua
      - allocation
      - flint
      - {ratio: [allocation, residua], label: share}

claims:
  - name: no-loss
    text: On structured matrices, Residua is faster than every baseline.
    kind: ratio
    quantity: *speedup
    above: 1
