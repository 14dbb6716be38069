name: pseudoinverse-sweep
title: Exact pseudoinverse, by shape, rank and structure
workload: pseudoinverse
implementations: [residua, ntl, flint, flint-stock]
repetitions: 9
sample_time: 0.005
sweep:
  - {rows: 11, cols: 7, rank: [3, 7], digits: [20, 300]}
  - {rows: 23, cols: 41, rank: [9, 23], digits: 6}
  - {rows: 83, cols: 47, rank: 31, digits: [6, 20, 40]}
  - {rows: 31, cols: 17, structure: [hilbert, sparse]}
  - {rows: 31, cols: 17, structure: [unimodular, huge-row], digits: 100}
profiles:
  smoke: {sweep: {rows: 7, cols: 11, rank: 3, digits: 20}, repetitions: 2, sample_time: 0.002}
  full:
    sweep:
      - {rows: 11, cols: 7, rank: [1, 3, 7], digits: [2, 20, 300, 3000]}
      - {rows: 47, cols: 83, rank: [9, 31, 47], digits: [2, 20]}
      - {rows: 61, cols: 37, rank: [20, 37], structure: [hilbert, sparse]}
      - {rows: 61, cols: 37, rank: [20, 37], structure: [unimodular, huge-row], digits: 100}

tables:
  - name: time
    title: Pseudoinverse
    rows: [structure, rows, cols, rank, digits]
    columns:
      - residua
      - ntl
      - flint
      - flint-stock
      - &speedup {ratio: [{min: [ntl, flint, flint-stock]}, residua], label: speed-up}

claims:
  - name: no-loss
    text: On structured matrices, Residua is faster than every baseline.
    kind: ratio
    quantity: *speedup
    where: {structure: [hilbert, sparse, unimodular, huge-row]}
    above: 1
