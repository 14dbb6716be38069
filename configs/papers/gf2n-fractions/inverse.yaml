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
  - &smallest
    matrix: vandermonde
    size: [2, 3]
    bits: 2
    implementations: &thesis [fixed, fixed-fractions, run-time, run-time-fractions]
  - {matrix: vandermonde, size: &sizes [2, 3, 4, 5, 6], bits: [3, 4, 8, 16, 24, 32],
     implementations: *thesis}
  - {matrix: vandermonde, size: [2, 4, 6], bits: [8, 16, 32]}
repetitions: 7
sample_time: 0.002
budget: 25
profiles:
  smoke: {sweep: {matrix: vandermonde, size: [2, 6], bits: [4, 32]}, repetitions: 2, budget: 0}
  full:
    sweep: [*smallest, {matrix: vandermonde, size: *sizes, bits: {from: 3, to: 32}}]
    repetitions: 14
    sample_time: 0.005
    budget: 480

labels: {bits: n, size: k}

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
    x_label: bits n of GF(2ⁿ)
    series: [*fixed]
    y_label: time with fractions / time without
    x_scale: linear
    y_scale: linear
  - name: figure5
    title: "Figure 5: the effect of fractions on run-time fields"
    x: bits
    x_label: bits n of GF(2ⁿ)
    series: [*run-time]
    y_label: time with fractions / time without
    x_scale: linear
    y_scale: linear
  - name: batch
    title: The effect of fractions with batch inversion
    x: bits
    x_label: bits n of GF(2ⁿ)
    panels: size
    where: &all-methods {bits: [8, 16, 32], size: [2, 4, 6]}
    series: [*fixed, *fixed-batch, *run-time, *run-time-batch]
    y_label: time with fractions / time without
    x_scale: linear
    y_scale: linear
  - name: time
    title: Time to invert
    x: bits
    x_label: bits n of GF(2ⁿ)
    panels: size
    where: *all-methods
    series: [fixed, fixed-fractions, fixed-batch, residua]
    x_scale: linear

# The figures are missing from our copy. The thesis says only which way each ratio moves, so the
# trends ask for no more than that.
claims:
  - name: fixed-ratio-falls-with-bits
    text: On fixed fields, fractions gain more as n grows.
    origin: paper
    source: section 4.2 and Figure 1
    subject: &fixed-subject The time with fractions over the time without
    see: figure1
    kind: trend
    quantity: *fixed
    where: &grid {bits: [3, 4, 8, 16, 24, 32]}  # every k has a matrix from n = 3 on
    along: bits
    direction: falls
    tolerance: 0
  - name: fixed-ratio-rises-with-size
    text: On fixed fields, fractions gain less as the matrix grows.
    origin: paper
    source: section 4.2 and Figure 1
    subject: *fixed-subject
    see: figure1
    kind: trend
    quantity: *fixed
    where: *grid
    along: size
    direction: rises
    tolerance: 0
  - name: run-time-ratio-falls-with-bits
    text: On run-time fields, fractions gain more as n grows.
    origin: paper
    source: section 4.2.3 and Figure 5
    subject: *fixed-subject
    see: figure5
    kind: trend
    quantity: *run-time
    where: *grid
    along: bits
    direction: falls
    tolerance: 0
  - name: run-time-ratio-rises-with-size
    text: On run-time fields, fractions gain less as the matrix grows.
    origin: paper
    source: section 4.2.3 and Figure 5
    subject: *fixed-subject
    see: figure5
    kind: trend
    quantity: *run-time
    where: *grid
    along: size
    direction: rises
    tolerance: 0
  - name: fractions-pay
    main: true
    text: On fixed fields, fractions save time for a small matrix and a large n.
    origin: paper
    source: section 4.2 and Figure 1
    subject: For k = 2 and n = 32, the time with fractions over the time without
    see: figure1
    kind: ratio
    quantity: *fixed
    where: &best-case {size: 2, bits: 32}
    below: 1
  - name: fractions-pay-at-run-time
    text: On run-time fields too, fractions save time in a few cases.
    origin: paper
    source: section 4.2.3 and Figure 5
    subject: For k = 2 and n = 32, the time with fractions over the time without
    see: figure5
    kind: ratio
    quantity: *run-time
    where: *best-case
    below: 1
  - name: gain-is-weaker-at-run-time
    text: Fractions do less for run-time fields than for fixed ones.
    origin: paper
    source: sections 4.2.3 and 5
    subject: The ratio on a run-time field over that on a fixed one
    see: ratios
    kind: ratio
    quantity: {ratio: [*run-time, *fixed]}
    where: *grid
    above: 1
    share: 0.51  # the thesis says it in general, and not of every point
  - name: ratio-stays-above-half
    text: With k² final divisions against 2k², the ratio stays above 1/2.
    origin: ours
    subject: *fixed-subject
    see: figure1
    kind: ratio
    quantity: *fixed
    where: *grid
    above: 0.5
  - name: batch-beats-fractions
    text: From 16 bits on, batch inversion of the denominators beats a division for each entry.
    origin: ours
    subject: The time with batch inversion over that with plain fractions
    see: batch
    kind: ratio
    quantity: {ratio: [fixed-batch, fixed-fractions]}
    where: {bits: [16, 32], size: [2, 4, 6]}
    below: 1
