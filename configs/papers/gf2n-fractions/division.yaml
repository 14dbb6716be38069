name: gf2n-fractions-division
paper: gf2n-fractions
title: "Figure 2: one division over one multiplication"
description: >-
  The thesis's division has a branch for each row of its elimination, so its time depends on how
  well they are predicted. Like the thesis's programs, the main series repeats one input. The others
  show 4096 different pairs of operands, which no predictor learns, and a division without branches.
workload: gf2n-arithmetic
implementations: [multiply, divide]
sweep:
  - &thesis {bits: {from: 2, to: 32}, arithmetic: fixed, length: 64, pairs: 1}
  - {bits: &some [2, 4, 8, 16, 24, 32], arithmetic: [run-time, branch-free], length: 64, pairs: 1}
  - &random {bits: *some, arithmetic: fixed, length: 4096, pairs: 4096}
repetitions: 7
sample_time: 0.002
budget: 20
profiles:
  smoke:
    sweep: {bits: [4, 16, 32], arithmetic: [fixed, branch-free], length: 64, pairs: 1}
    repetitions: 2
    budget: 0
  full:
    sweep:
      - {<<: *thesis, arithmetic: [fixed, run-time, branch-free, carry-less]}
      - {<<: *random, bits: {from: 2, to: 32}}
    repetitions: 14
    sample_time: 0.005
    budget: 180

labels: {bits: n, pairs: pairs of operands}

tables:
  - name: operations
    title: Products and quotients
    rows: [arithmetic, pairs, bits]
    where: {bits: *some}
    columns:
      - {rate: multiply}
      - {rate: divide}
      - &ratio {ratio: [divide, multiply], label: division over multiplication}

figures:
  - name: figure2
    title: "Figure 2: one division over one multiplication"
    x: bits
    where: &fixed {arithmetic: fixed, pairs: 1}
    series:
      - {<<: *ratio, label: as in the thesis}
      - &run-time {<<: *ratio, at: {arithmetic: run-time}, label: on a run-time field}
      - &branch-free {<<: *ratio, at: {arithmetic: branch-free}, label: without branches}
      - &unlearned {<<: *ratio, at: {length: 4096, pairs: 4096}, label: on 4096 pairs of operands}
    x_label: bits n of GF(2ⁿ)
    y_label: time of a division / time of a multiplication
    x_scale: linear
    y_scale: linear

# Figure 2 is missing from our copy, so no published number can set a tolerance. An exponent has the
# default one, over the thesis's whole range.
claims:
  - name: ratio-is-linear-in-bits
    text: The time of a division over that of a multiplication is about proportional to n.
    origin: paper
    source: section 4.2.2 and Figure 2
    subject: The time of a division over that of a multiplication
    see: figure2
    kind: growth
    quantity: *ratio
    where: *fixed
    along: bits
    exponent: 1
    cause: &branches
      text: >-
        The growth depends on the branch predictor. At n = 32 the ratio is {learned} on one repeated
        input, {unlearned} on 4096 different ones, and {masked} without branches.
      values:
        learned: {<<: *ratio, at: {bits: 32}}
        unlearned: {<<: *ratio, at: {bits: 32, length: 4096, pairs: 4096}}
        masked: {<<: *ratio, at: {bits: 32, arithmetic: branch-free}}
  - name: division-takes-twice-as-long
    text: A division can take more than twice as long as a multiplication.
    origin: paper
    source: section 1.1, after earlier work
    subject: The greatest time of a division over that of a multiplication
    see: figure2
    kind: ratio
    quantity: {max: [*ratio], across: [bits]}
    where: *fixed
    above: 2
  - name: division-weighs-less-at-run-time
    text: On run-time fields, a division costs fewer multiplications than on fixed ones.
    origin: paper
    source: section 4.2.3
    subject: The ratio on a run-time field over that on a fixed one
    see: figure2
    kind: ratio
    quantity: {ratio: [*run-time, *ratio]}
    where: &compared {<<: *fixed, bits: *some}
    below: 1
    share: 0.51  # the thesis says it in general, and not of every n
    cause:
      text: >-
        Fixing the field makes a multiplication {multiply} times as fast here, and a division
        {divide} times.
      values:
        multiply: {ratio: [{time: multiply, at: {arithmetic: run-time}}, multiply]}
        divide: {ratio: [{time: divide, at: {arithmetic: run-time}}, divide]}
  - name: branch-free-grows-more-slowly
    text: The branches cause much of the growth, since a division without them grows more slowly.
    origin: ours
    subject: The time of a division with branches over that without
    see: figure2
    kind: trend
    quantity: {ratio: [divide, {time: divide, at: {arithmetic: branch-free}}]}
    where: *compared
    along: bits
    direction: rises
    cause: *branches
