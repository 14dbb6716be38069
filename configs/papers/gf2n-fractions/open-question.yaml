name: gf2n-fractions-open-question
paper: gf2n-fractions
title: "The open question: when do fractions pay?"
description: >-
  By the corrected model, fractions pay once a division costs more than 8k - 4 multiplications, or
  about 4k with batch inversion. Carry-less arithmetic is that of the fast path. The matrices are
  random, since the thesis's have short pivots, which Euclid's algorithm inverts unusually fast.
workload: gf2n-cost-model
implementations: [plain, reciprocal, fractions, batch, multiply, divide]
sweep:
  matrix: random
  arithmetic: [fixed, carry-less]
  size: [2, 3, 6]
  bits: [4, 8, 12, 16, 24, 32]
repetitions: 9
sample_time: 0.0005
profiles:
  smoke:
    sweep: {matrix: random, arithmetic: [fixed, carry-less], size: 2, bits: [8, 32]}
    repetitions: 2
  full:
    sweep:
      matrix: random
      arithmetic: [fixed, run-time, carry-less]
      size: [2, 3, 4, 5, 6]
      bits: {from: 4, to: 32, step: 2}
    repetitions: 15
    sample_time: 0.002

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
    panels: size
    where: {arithmetic: fixed}
    series: &series
      - *fractions
      - {ratio: [*even, *price], label: "fractions: break-even over price"}
      - *batch
      - {ratio: [*batch-even, *price], label: "batch: break-even over price"}
    y_label: ratio
    x_scale: linear
    y_scale: log
  - name: carry-less
    title: The same with carry-less multiplication and a good inversion
    x: bits
    panels: size
    where: {arithmetic: carry-less}
    series: *series
    y_label: ratio
    x_scale: linear
    y_scale: log

claims:
  - name: fractions-lose-to-a-table
    text: Up to 8 bits, where an inverse is one look-up, fractions lose with or without a batch.
    kind: ratio
    quantity: {min: [*fractions, *batch]}
    where: {arithmetic: carry-less, bits: [4, 8]}
    above: 1
  - name: fractions-still-pay-at-32-bits
    text: >-
      Carry-less products make multiplication cheaper as much as Euclid does division, so for the
      smallest matrix over the largest field fractions still beat the thesis's elimination.
    kind: ratio
    quantity: *fractions
    where: {arithmetic: carry-less, size: 2, bits: 32}
    below: 1
  - name: reciprocals-beat-fractions
    text: With any arithmetic, inverting each pivot once beats fractions, with or without a batch.
    kind: ratio
    quantity: *best
    above: 1
