name: gf2n-fractions-model
paper: gf2n-fractions
about:
  title: Speeding up arithmetic in GF(2ⁿ) by a fraction representation
  authors: Kenta Miyamoto
  citation: >-
    有理表現による標数 2 の有限体演算の高速化に関する検討, bachelor's thesis, Shinshu University, 2017
  summary: >-
    The thesis finds that postponing divisions with fractions speeds up the inverse of a small
    matrix over a large binary field.
  figure: printed
title: The cost model, as printed and as corrected
description: >-
  A model's time is measured by doing just the multiplications and divisions that it counts, on k
  pairs of random elements of the fixed field. The printed model charges fractions one final division; the
  corrected one counts what the thesis's programs do.
workload: gf2n-cost-model
implementations: [plain, fractions, batch, printed-plain, printed-fractions, corrected-plain,
                  corrected-fractions, corrected-batch]
sweep: &grid {size: [2, 6], bits: [4, 8, 16, 24, 32]}
repetitions: 7
sample_time: 0.002
budget: 20
profiles:
  smoke: {sweep: {size: 2, bits: [8, 32]}, repetitions: 2, budget: 0}
  full:
    sweep: {size: [2, 3, 4, 5, 6], bits: {from: 4, to: 32, step: 2}}
    repetitions: 14
    sample_time: 0.005
    budget: 240

labels: {bits: n, size: k}

tables:
  - name: model
    title: Time with fractions over time without
    rows: [size, bits]
    where: {bits: [8, 16, 32]}
    columns:
      - &measured {ratio: [fractions, plain], label: measured}
      - &printed {ratio: [printed-fractions, printed-plain], label: printed model}
      - &corrected {ratio: [corrected-fractions, corrected-plain], label: corrected model}
      - &batch {ratio: [batch, plain], label: "batch: measured"}
      - &corrected-batch {ratio: [corrected-batch, corrected-plain], label: "batch: model"}

figures:
  - name: printed
    title: A 2 by 2 inverse, as measured and by the thesis's model
    note: &lost The thesis's own figures are missing from our copy.
    x: bits
    where: {size: 2}
    series: [{<<: *measured, label: today}, {<<: *printed, label: the thesis's model}]
    x_label: &x-label bits n of GF(2ⁿ)
    y_label: &y-label time with fractions / time without
    x_scale: linear
    y_scale: linear
  - name: model
    title: The printed and the corrected model against the measurement
    note: *lost
    x: bits
    panels: size
    where: {size: [2, 6]}
    series: [*measured, *printed, *corrected]
    x_label: *x-label
    y_label: *y-label
    x_scale: linear
    y_scale: linear

# No published number can set the tolerance. Both models get the same one.
claims:
  - name: printed-model-fits
    text: The ratio of times is equation 4.2 over equation 4.1.
    origin: paper
    source: section 4.2.2
    subject: The measured ratio over the model's
    see: model
    <<: &within-a-quarter {kind: ratio, where: *grid, above: 0.8, below: 1.25, share: 0.8}
    quantity: {ratio: [*measured, *printed]}
    cause:
      text: >-
        Equation 4.2 charges one final division where the program of appendix B.2 does k², and both
        equations count 2k − 1 rows where it updates k − 1. For k = 2 and n = 32, the printed model
        gives {printed}, the corrected one {corrected}, and the measurement {measured}.
      values:
        printed: {<<: *printed, at: &best-case {size: 2, bits: 32}}
        corrected: {<<: *corrected, at: *best-case}
        measured: {<<: *measured, at: *best-case}
  - name: corrected-model-fits
    text: The corrected model gives the measured ratio.
    origin: ours
    subject: The measured ratio over the model's
    see: model
    <<: *within-a-quarter
    quantity: {ratio: [*measured, *corrected]}
    cause:
      text: >-
        A model divides by random elements, while the thesis's matrices have short pivots, which
        make sparser systems. The inverse without fractions takes {share} of the
        time of the operations that the model counts for it.
      values: {share: {ratio: [plain, corrected-plain]}}
