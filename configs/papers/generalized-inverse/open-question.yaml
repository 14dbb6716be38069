name: generalized-inverse-open-question
paper: generalized-inverse
title: "The open question: lifting and CRT together"
description: >-
  The paper treats lifting and the CRT as separate methods, and leaves their combination open.
  Residua's hybrid lifts one column and one row, which give the whole inverse modulo nearly all of
  its denominator, and takes the rest from a few primes. Both methods here are Residua's, on the
  same kernels, and both prove their answer.
workload: inverse
implementations: [residua-crt, residua-hybrid]
sweep: &sizes {size: [75, 150, 300], digits: 5}
repetitions: 9
budget: 20
profiles:
  smoke: {sweep: {size: [20, 40], digits: 20}, repetitions: 2, sample_time: 0.002, budget: 0}
  full: {sweep: {size: [75, 106, 150, 212, 300, 424, 600], digits: 5}, budget: 300}

tables:
  - name: hybrid
    title: The inverse of a matrix with 5-digit entries, by CRT alone and by the hybrid
    rows: [size]
    columns:
      - residua-crt
      - residua-hybrid
      - &ratio {ratio: [residua-hybrid, residua-crt], label: hybrid / CRT}
      - {counter: primes, of: residua-crt, label: "primes, CRT"}
      - {counter: primes, of: residua-hybrid, label: "primes, hybrid"}
      - {time: residua-hybrid, phase: lifting, label: two solves}
      - {time: residua-hybrid, phase: reconstruction, label: expansion}

figures:
  - name: hybrid
    title: Time to invert
    x: size
    series: [residua-crt, residua-hybrid]
    x_label: size of the matrix
    x_scale: log

claims:
  - name: hybrid-wins
    text: Lifting and CRT together beat the CRT alone on a large matrix.
    origin: ours
    subject: The time of the hybrid over that of the CRT
    see: hybrid
    kind: ratio
    quantity: *ratio
    where: {size: 300, digits: 5}
    below: 1
  # A tolerance of a half separates the third power from the fourth.
  - name: hybrid-is-cubic
    text: The hybrid's time grows about as the third power of the size, like the answer's length.
    origin: ours
    subject: The time of the hybrid
    see: hybrid
    kind: growth
    quantity: residua-hybrid
    where: *sizes
    along: size
    exponent: 3
    tolerance: 0.5
  - name: crt-is-quartic
    text: The time of the CRT alone grows about as the fourth power.
    origin: ours
    subject: The time of the CRT
    see: hybrid
    kind: growth
    quantity: residua-crt
    where: *sizes
    along: size
    exponent: 4
    tolerance: 0.5
