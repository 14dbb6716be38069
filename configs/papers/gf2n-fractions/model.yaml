name: gf2n-fractions-model
paper: gf2n-fractions
title: The cost model, as printed and as corrected
description: >-
  A model's time is measured by doing just the multiplications and divisions that it counts, on
  random elements of the fixed field. The printed model charges fractions one final division; the
  corrected one counts what the thesis's programs do.
workload: gf2n-cost-model
implementations: [plain, fractions, batch, printed-plain, printed-fractions, corrected-plain,
                  corrected-fractions, corrected-batch]
sweep:
  size: [2, 3, 4, 5, 6]
  bits: [4, 8, 12, 16, 24, 32]
repetitions: 15
sample_time: 0.0005
profiles:
  smoke:
    sweep: {size: 2, bits: [8, 32]}
    repetitions: 2
  full:
    sweep: {size: [2, 3, 4, 5, 6], bits: {from: 3, to: 32, step: 1}}
    repetitions: 15
    sample_time: 0.002

tables:
  - name: model
    title: Time with fractions over time without
    rows: [size, bits]
    where: {bits: [8, 16, 32]}
    columns: &series
      - &measured {ratio: [fractions, plain], label: measured}
      - &printed {ratio: [printed-fractions, printed-plain], label: printed model}
      - &corrected {ratio: [corrected-fractions, corrected-plain], label: corrected model}
      - &batch {ratio: [batch, plain], label: "batch: measured"}
      - &corrected-batch {ratio: [corrected-batch, corrected-plain], label: "batch: model"}

figures:
  - name: model
    title: The models against the measurements
    x: bits
    panels: size
    series: *series
    y_label: time with fractions over time without
    x_scale: linear
    y_scale: linear

claims:
  - name: printed-model-fits
    text: Equations 4.1 and 4.2 give the measured ratio within 25%, at four points of five.
    kind: ratio
    quantity: {ratio: [*measured, *printed]}
    above: 0.8
    below: 1.25
    share: 0.8
  - name: corrected-model-fits
    text: "Our correction: the corrected model does."
    kind: ratio
    quantity: {ratio: [*measured, *corrected]}
    above: 0.8
    below: 1.25
    share: 0.8
  - name: batch-model-fits
    text: "Our addition: so does the model of batch inversion."
    kind: ratio
    quantity: {ratio: [*batch, *corrected-batch]}
    above: 0.8
    below: 1.25
    share: 0.8
