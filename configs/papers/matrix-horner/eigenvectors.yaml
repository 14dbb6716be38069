name: matrix-horner-eigenvectors
title: From the matrix to its eigenvector
description: >
  Algorithm 1 with pseudo annihilating polynomials and the sequential rule, beside the fast path.
  Both start from the same factored characteristic polynomial, whose time is included.
paper: matrix-horner
workload: eigenvectors
implementations: [algorithm-1, residua]
repetitions: 3
sweep: [{size: [32, 64, 128], digits: 1}, {size: 256, digits: 1, repetitions: 1}]
profiles:
  smoke: {sweep: {size: [16, 32], digits: 1}, repetitions: 2, sample_time: 0.002}
  full:
    repetitions: 7
    sweep:
      - {size: [32, 64, 128, 256, 512], digits: 1}
      - {size: 1024, digits: 1, threads: 2, implementations: [residua]}

tables:
  - name: time
    title: Time to the proven eigenvector
    rows: [size]
    columns:
      - algorithm-1
      - residua
      - {ratio: [algorithm-1, residua], label: speed-up}
      - {time: residua, phase: charpoly, label: its polynomial}
      - {time: residua, phase: factor, label: its factoring}
      - {time: residua, phase: horner, label: its Horner rule}

figures:
  - name: time
    title: Time to the proven eigenvector
    x: size
    where: {threads: 1}
    series: [algorithm-1, residua]
    x_label: size of the matrix
    x_scale: log
