name: generalized-inverse-2
paper: generalized-inverse
title: "Experiment 2: the inverse as the entries grow"
description: >-
  The methods of experiment 1 at size 20. The paper found that Newton-Schulz did not gain on
  division, and blamed the gaps between the moduli p^(2^l) that it could choose from.
workload: inverse
implementations: [newton-schulz, faddeev-division, faddeev-crt, residua]
sweep:
  - {size: 20, digits: [10, 25, 50]}
  - size: 20
    digits: [100, 250]
    implementations: [newton-schulz, faddeev-division, residua]
repetitions: 5
profiles:
  smoke:
    sweep: {size: 20, digits: [5, 10]}
    repetitions: 2
    sample_time: 0.002
  full:
    repetitions: 3
    sweep: {size: 20, digits: [10, 25, 50, 75, 100, 125, 150, 175, 200, 225, 250]}

published: {file: experiment2.csv, source: "Saito and Makino, section 6.1"}

tables:
  - name: times
    title: The inverse of a 20 by 20 matrix
    note: >-
      The ratio is Newton-Schulz over division. The fast path answers with one common denominator,
      so it is set against the recurrence alone, as if the final division cost nothing.
    rows: [digits]
    columns:
      - newton-schulz
      - faddeev-division
      - faddeev-crt
      - &ratio {ratio: [newton-schulz, faddeev-division], label: ratio}
      - {published: ratio, label: ratio (paper)}
      - residua
      - &fast
        ratio: [residua, {time: faddeev-division, phase: recurrence}]
        label: residua / recurrence
  - name: prime-choice
    title: How far p^(2^l) overshoots the bound 2N^2 + 1
    note: >-
      The modulus is 10^excess times the bound. What costs time is its length, which exceeds the
      bound's by the share in the last column.
    rows: [digits]
    columns:
      - {counter: p, of: newton-schulz, label: p}
      - {counter: l, of: newton-schulz, label: l}
      - &bound {counter: bound_digits, of: newton-schulz, label: digits of the bound}
      - &excess {counter: excess_digits, of: newton-schulz, label: excess digits}
      - &share {ratio: [*excess, *bound], label: excess / digits of the bound}

figures:
  - name: time
    title: Time to invert a 20 by 20 matrix
    x: digits
    series: [newton-schulz, faddeev-division, faddeev-crt, residua]
  - name: ratio
    title: Modular time over division time
    x: digits
    series:
      - {ratio: [newton-schulz, faddeev-division], label: newton-schulz}
      - {published: ratio, of: newton-schulz, label: newton-schulz (paper)}
      - {ratio: [faddeev-crt, faddeev-division], label: faddeev-crt}
      - *fast
    y_label: time over that of division
    y_scale: log

claims:
  - name: ratio-is-flat
    text: Newton-Schulz over division hardly changes with the digits (4.31 to 4.07 in the paper).
    kind: trend
    quantity: *ratio
    along: digits
    direction: flat
    tolerance: 0.25
  - name: overshoot-grows
    text: The modulus overshoots the bound by more as the digits grow.
    kind: trend
    quantity: *excess
    along: digits
    direction: rises
  - name: overshoot-explains-the-ratio
    text: >-
      The overshoot is large enough to hold Newton-Schulz back: somewhere, it makes the modulus
      at least 5% longer.
    kind: ratio
    quantity: {max: [*share], across: [digits]}
    above: 0.05
  - name: modular-wins-at-every-length
    text: "The open question: a modular method, the fast path, beats division at every length."
    kind: ratio
    quantity: *fast
    below: 1
