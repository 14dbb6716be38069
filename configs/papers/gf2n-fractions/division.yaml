name: gf2n-fractions-division
paper: gf2n-fractions
title: "Figure 2: one division over one multiplication"
description: >-
  Independent operations on 64 pairs of random elements. The thesis measures the fixed form.
  Carry-less arithmetic is that of the fast path, which inverts by a table up to 8 bits and by
  Euclid's algorithm above.
workload: gf2n-arithmetic
implementations: [multiply, divide]
sweep:
  bits: {from: 2, to: 32, step: 1}
  arithmetic: [fixed, run-time, carry-less]
repetitions: 9
sample_time: 0.0005
profiles:
  smoke:
    sweep: {bits: [4, 16, 32], arithmetic: [fixed, carry-less]}
    repetitions: 2
  full:
    repetitions: 15
    sample_time: 0.005

tables:
  - name: operations
    title: Products and quotients
    rows: [arithmetic, bits]
    where: {bits: [2, 4, 8, 16, 24, 32]}
    columns:
      - {rate: multiply}
      - {rate: divide}
      - &ratio {ratio: [divide, multiply], label: division over multiplication}

figures:
  - name: figure2
    title: "Figure 2: one division over one multiplication"
    x: bits
    series: [*ratio]
    y_label: time of a division over that of a multiplication
    x_scale: linear
    y_scale: linear

claims:
  - name: ratio-is-linear-in-bits
    text: Division over multiplication grows about in proportion to n.
    kind: growth
    quantity: *ratio
    where: {arithmetic: fixed}
    along: bits
    exponent: 1
  - name: division-takes-twice-as-long
    text: A division takes more than twice as long as a multiplication.
    kind: ratio
    quantity: *ratio
    where: {arithmetic: fixed}
    above: 2
