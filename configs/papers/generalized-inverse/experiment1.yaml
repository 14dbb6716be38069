name: generalized-inverse-1
paper: generalized-inverse
title: "Experiment 1: the inverse as the size grows"
description: >-
  Newton-Schulz lifting and Faddeev's recurrence by CRT against Faddeev's recurrence with one final
  division, on random nonsingular matrices. As in the paper, the CRT method stops at size 40, except
  in the full profile.
workload: inverse
implementations: [newton-schulz, faddeev-division, faddeev-crt, residua]
sweep:
  - {size: {from: 10, to: 40, step: 10}, digits: 5}
  - size: {from: 50, to: 100, step: 10}
    digits: 5
    implementations: &without-crt [newton-schulz, faddeev-division, residua]
  - {size: {from: 10, to: 40, step: 10}, digits: [10, 20], implementations: *without-crt}
repetitions: 5
profiles:
  smoke:
    sweep: {size: [10, 20], digits: 5}
    repetitions: 2
    sample_time: 0.002
  full:
    repetitions: 3
    sweep:
      - {size: {from: 10, to: 60, step: 10}, digits: [5, 10, 20]}
      - {size: {from: 70, to: 100, step: 10}, digits: [5, 10, 20], implementations: *without-crt}

published: {file: table1.csv, source: "Saito and Makino, Table 1"}

tables:
  - name: table1
    title: "Table 1: the inverse of a matrix with 5-digit entries"
    note: >-
      The ratio is Newton-Schulz over division. Published times are CPU plus garbage collection, in
      Risa/Asir on a 99 MHz HP 9000/735.
    rows: [size]
    where: {digits: 5}
    columns:
      - &p {counter: p, of: newton-schulz, label: p}
      - &l {counter: l, of: newton-schulz, label: l}
      - newton-schulz
      - faddeev-division
      - faddeev-crt
      - &ratio {ratio: [newton-schulz, faddeev-division], label: ratio}
      - &paper-p {published: p, label: "p (paper)"}
      - &paper-l {published: l, label: "l (paper)"}
      - published: [newton_schulz_cpu_s, newton_schulz_gc_s]
        unit: s
        label: newton-schulz (paper)
      - published: [faddeev_division_cpu_s, faddeev_division_gc_s]
        unit: s
        label: faddeev-division (paper)
      - {published: [faddeev_crt_cpu_s, faddeev_crt_gc_s], unit: s, label: faddeev-crt (paper)}
      - {published: ratio, label: ratio (paper)}
      - residua
  - name: open-question
    title: Modular time over division time
    note: >-
      The fast path answers with one common denominator, so it is set against the recurrence alone,
      as if the final division cost nothing.
    rows: [digits, size]
    columns:
      - &lifting {ratio: [newton-schulz, faddeev-division], label: newton-schulz}
      - &crt {ratio: [faddeev-crt, faddeev-division], label: faddeev-crt}
      - &fast
        ratio: [residua, {time: faddeev-division, phase: recurrence}]
        label: residua / recurrence

figures:
  - name: time
    title: Time to invert
    x: size
    panels: digits
    series: [newton-schulz, faddeev-division, faddeev-crt, residua]
  - name: ratio
    title: Modular time over division time
    x: size
    panels: digits
    series:
      - *lifting
      - {published: ratio, of: newton-schulz, label: newton-schulz (paper)}
      - *crt
      - *fast
    y_label: time over that of division
    y_scale: log

claims:
  - name: ratio-falls-with-size
    text: Newton-Schulz gains on division as the size grows (6.08 to 1.78 in the paper).
    kind: trend
    quantity: *ratio
    where: {digits: 5}
    along: size
    direction: falls
  - name: division-beats-lifting
    text: Newton-Schulz stays slower than division.
    kind: ratio
    quantity: *ratio
    above: 1
  - name: fall-is-gentler-with-digits
    text: The longer the entries, the less the ratio falls from size 10 to size 40.
    kind: trend
    quantity: {ratio: [*ratio, {ratio: [newton-schulz, faddeev-division], at: {size: 10}}]}
    where: {size: 40}
    along: digits
    direction: rises
  - name: crt-is-slowest
    text: Faddeev's recurrence by CRT is slower than Newton-Schulz.
    kind: ratio
    quantity: {ratio: [faddeev-crt, newton-schulz]}
    above: 1
  - name: same-exponents
    text: The number of lifting steps l is that of Table 1.
    kind: agreement
    quantity: *l
    with: *paper-l
    where: {digits: 5}
    tolerance: 0
  - name: same-primes
    text: The prime p is within 10% of that of Table 1, whose matrices are not known.
    kind: agreement
    quantity: *p
    with: *paper-p
    where: {digits: 5}
  - name: modular-wins-at-every-size
    text: "The open question: a modular method, the fast path, beats division at every size."
    kind: ratio
    quantity: *fast
    below: 1
