name: gf2n-fractions-inverse
paper: gf2n-fractions
title: "Figures 1 and 5: the inverse with fractions over that without"
description: >-
  Gauss-Jordan inversion of the Vandermonde matrix on the elements 1 to k. Fractions pay where the
  ratio is below 1. GF(4) has no such matrix above size 3. The thesis's own figures are missing from
  the copy that we read, so only its claims are compared.
workload: gf2n-inverse
implementations: [fixed, fixed-fractions, fixed-batch, run-time, run-time-fractions, run-time-batch,
                  residua]
sweep:
  - {matrix: vandermonde, size: [2, 3], bits: 2}
  - {matrix: vandermonde, size: &sizes [2, 3, 4, 5, 6], bits: [4, 8, 12, 16, 24, 32]}
  - matrix: vandermonde
    size: *sizes
    bits: [3, 5, 6, 7, 9, 10, 11, 13, 14, 15, 17, 18, 19, 20, 21, 22, 23, 25, 26, 27, 28, 29, 30, 31]
    implementations: [fixed, fixed-fractions, run-time, run-time-fractions]
repetitions: 15
sample_time: 0.0005
profiles:
  smoke:
    sweep: {matrix: vandermonde, size: [2, 6], bits: [4, 32]}
    repetitions: 2
  full:
    sweep:
      - {matrix: vandermonde, size: [2, 3], bits: 2}
      - {matrix: vandermonde, size: *sizes, bits: {from: 3, to: 32, step: 1}}
    repetitions: 15
    sample_time: 0.003

tables:
  - name: ratios
    title: Time to invert, and the effect of fractions
    note: Batch inversion and the fast path are not in the thesis.
    rows: [size, bits]
    where: {bits: [2, 4, 8, 16, 24, 32]}
    columns:
      - fixed
      - &fixed {ratio: [fixed-fractions, fixed], label: "fixed: fractions"}
      - &fixed-batch {ratio: [fixed-batch, fixed], label: "fixed: batch"}
      - run-time
      - &run-time {ratio: [run-time-fractions, run-time], label: "run-time: fractions"}
      - &run-time-batch {ratio: [run-time-batch, run-time], label: "run-time: batch"}
      - residua

figures:
  - name: figure1
    title: "Figure 1: the effect of fractions on fixed fields"
    x: bits
    series: [*fixed]
    y_label: time with fractions over time without
    x_scale: linear
    y_scale: linear
  - name: figure5
    title: "Figure 5: the effect of fractions on run-time fields"
    x: bits
    series: [*run-time]
    y_label: time with fractions over time without
    x_scale: linear
    y_scale: linear
  - name: batch
    title: The effect of fractions with batch inversion
    x: bits
    panels: size
    where: &all-methods {bits: [2, 4, 8, 12, 16, 24, 32]}
    series: [*fixed, *fixed-batch, *run-time, *run-time-batch]
    y_label: time with fractions over time without
    x_scale: linear
    y_scale: linear
  - name: time
    title: Time to invert
    x: bits
    panels: size
    where: *all-methods
    series: [fixed, fixed-fractions, fixed-batch, residua]
    x_scale: linear

claims:
  - name: fixed-ratio-falls-with-bits
    text: On fixed fields, fractions gain as n grows.
    kind: trend
    quantity: *fixed
    along: bits
    direction: falls
  - name: fixed-ratio-rises-with-size
    text: On fixed fields, fractions lose as the matrix grows.
    kind: trend
    quantity: *fixed
    where: {bits: &some-bits [4, 8, 16, 24, 32]}
    along: size
    direction: rises
  - name: run-time-ratio-falls-with-bits
    text: On run-time fields, fractions gain as n grows.
    kind: trend
    quantity: *run-time
    along: bits
    direction: falls
  - name: run-time-ratio-rises-with-size
    text: On run-time fields, fractions lose as the matrix grows.
    kind: trend
    quantity: *run-time
    where: {bits: *some-bits}
    along: size
    direction: rises
  - name: fractions-pay
    text: Fractions save time in the best case, the smallest matrix over the largest fixed field.
    kind: ratio
    quantity: *fixed
    where: {size: 2, bits: 32}
    below: 1
  - name: gain-is-weaker-at-run-time
    text: Fractions do less for run-time fields than for fixed ones, at four points of five.
    kind: ratio
    quantity: {ratio: [*run-time, *fixed]}
    above: 1
    share: 0.8
  - name: ratio-stays-above-half
    text: "Our correction: with k^2 final divisions against 2k^2, the ratio stays above 1/2."
    kind: ratio
    quantity: *fixed
    above: 0.5
  - name: batch-beats-fractions
    text: "Our addition: from 16 bits on, batch inversion beats a division for each entry."
    kind: ratio
    quantity: {ratio: [fixed-batch, fixed-fractions]}
    where: {bits: [16, 24, 32]}
    below: 1
