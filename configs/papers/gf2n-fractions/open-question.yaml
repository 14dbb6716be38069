name: gf2n-fractions-open-question
paper: gf2n-fractions
title: "The open question: when do fractions pay?"
description: >-
  By the corrected model, fractions pay once a division costs more than 8k - 4 multiplications, or
  about 4k with batch inversion. Carry-less arithmetic is that of the fast path. The matrices are
  random, since the thesis's have short pivots, which Euclid's algorithm inverts unusually fast.
workload: gf2n-cost-model
implementations: [plain, reciprocal, fractions, batch, multiply, divide]
sweep: &grid
  matrix: random
  arithmetic: [fixed, carry-less]
  size: [2, 6]
  bits: [8, 16, 32]
repetitions: 7
sample_time: 0.002
budget: 10
profiles:
  smoke: {sweep: {<<: *grid, size: 2, bits: [8, 32]}, repetitions: 2, budget: 0}
  full:
    sweep:
      <<: *grid
      arithmetic: [fixed, run-time, carry-less]
      size: [2, 3, 4, 6]
      bits: {from: 4, to: 32, step: 4}
    repetitions: 14
    sample_time: 0.005
    budget: 240

labels: {bits: n, size: k}

tables:
  - name: break-even
    title: The price of a division, and the effect of fractions
    note: >-
      The model has a method pay, with a ratio below 1, where the price of a division in
      multiplications is above its break-even price. `plain` divides each entry of a pivot row, as
      the thesis does, and `reciprocal` inverts each pivot once.
    rows: [arithmetic, size, bits]
    where: {bits: [8, 16, 24, 32]}
    columns:
      - &price {ratio: [divide, multiply], label: price}
      - &even {counter: fractions_break_even, of: divide, label: "fractions: break-even"}
      - &fractions {ratio: [fractions, plain], label: fractions over plain}
      - &batch-even {counter: batch_break_even, of: divide, label: "batch: break-even"}
      - &batch {ratio: [batch, plain], label: batch over plain}
      - &best {ratio: [{min: [fractions, batch]}, reciprocal], label: the better over reciprocal}

figures:
  - name: break-even
    title: Fractions pay where they take less time, and by the model where the price is high enough
    note: The model is right if the two curves of a method cross 1 at the same n.
    x: bits
    x_label: bits n of GF(2ⁿ)
    panels: size
    where: {arithmetic: fixed}
    series: &series
      - {<<: *fractions, label: "fractions: time over that without"}
      - {ratio: [*even, *price], label: "fractions: break-even price over actual price"}
      - {<<: *batch, label: "batch: time over that without"}
      - {ratio: [*batch-even, *price], label: "batch: break-even price over actual price"}
    y_label: ratio; below 1, the method pays
    x_scale: linear
    y_scale: log
  - name: carry-less
    title: The same with carry-less multiplication and a good inversion
    x: bits
    x_label: bits n of GF(2ⁿ)
    panels: size
    where: {arithmetic: carry-less}
    series: *series
    y_label: ratio; below 1, the method pays
    x_scale: linear
    y_scale: log

claims:
  - name: fractions-lose-to-a-table
    text: At 8 bits, where an inverse is one look-up, fractions lose with or without a batch.
    origin: ours
    subject: The better time with fractions over the time without
    see: carry-less
    kind: ratio
    quantity: {min: [*fractions, *batch]}
    where: {arithmetic: carry-less, bits: 8, size: [2, 6]}
    above: 1
  - name: fractions-still-pay-at-32-bits
    text: With today's arithmetic too, fractions beat the thesis's elimination for k = 2 and n = 32.
    origin: ours
    subject: The time with fractions over the time without
    see: carry-less
    kind: ratio
    quantity: *fractions
    where: {arithmetic: carry-less, size: 2, bits: 32}
    below: 1
    cause:
      text: A division costs {price} multiplications here, and fractions break even at {even}.
      values: {price: *price, even: *even}
  - name: reciprocals-beat-fractions
    text: Inverting each pivot once beats fractions, with or without a batch.
    origin: ours
    subject: The better time with fractions over the time with reciprocals
    see: break-even
    kind: ratio
    quantity: *best
    where: *grid
    above: 1
    cause:
      text: >-
        For k = 2, batch inversion beats reciprocals once a division costs 56 multiplications. In
        the thesis's arithmetic at n = 32, it costs {price} here.
      values: {price: {<<: *price, at: {arithmetic: fixed, size: 2, bits: 32}}}
