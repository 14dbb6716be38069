name: generalized-inverse-3
paper: generalized-inverse
title: "Experiment 3: the Moore-Penrose inverse as the entries and the rank grow"
description: >-
  Penrose's method by CRT against the same with one final division, on 10 by 5 matrices of rank 1
  to 5. Hermite's method, which the paper describes but does not time, runs beside them.
workload: pseudoinverse
implementations: [penrose-crt, penrose-division, hermite, residua]
sweep:
  - {rows: 10, cols: 5, rank: [1, 2, 3, 4, 5], digits: [10, 40, 100, 200]}
  - rows: 10
    cols: 5
    rank: 4
    digits: [20, 60, 80, 300, 400, 500, 600, 700, 800]
    implementations: [penrose-crt, penrose-division, residua]
repetitions: 9
sample_time: 0.01
profiles:
  smoke:
    sweep: {rows: 10, cols: 5, rank: [1, 4], digits: [10, 40]}
    repetitions: 2
    sample_time: 0.002
  full:
    repetitions: 6
    sweep:
      rows: 10
      cols: 5
      rank: [1, 2, 3, 4, 5]
      digits: [10, 20, 40, 60, 80, 100, 200, 300, 400, 500, 600, 700, 800, 900, 1000]

published: {file: table2.csv, source: "Saito and Makino, Table 2"}

tables:
  - name: table2
    title: "Table 2: the Moore-Penrose inverse of a 10 by 5 matrix of rank 4"
    note: >-
      The ratio is CRT over division. Published times are CPU plus garbage collection, in Risa/Asir
      on a 99 MHz HP 9000/735.
    rows: [digits]
    where: {rank: 4}
    columns:
      - &primes {counter: primes, of: penrose-crt, label: primes}
      - penrose-crt
      - penrose-division
      - &ratio {ratio: [penrose-crt, penrose-division], label: ratio}
      - &paper-primes {published: primes, label: primes (paper)}
      - {published: [penrose_crt_cpu_s, penrose_crt_gc_s], unit: s, label: penrose-crt (paper)}
      - published: [penrose_division_cpu_s, penrose_division_gc_s]
        unit: s
        label: penrose-division (paper)
      - {published: ratio, label: ratio (paper)}
      - residua
  - name: ranks
    title: Time over that of Penrose's method by division, at each rank
    note: >-
      The fast path answers with one common denominator and does not reduce each entry. The last
      column sets it against the recurrence alone, as if the final division cost nothing.
    rows: [rank, digits]
    columns:
      - *primes
      - &crt {ratio: [penrose-crt, penrose-division], label: penrose-crt}
      - {ratio: [hermite, penrose-division], label: hermite}
      - &fast {ratio: [residua, penrose-division], label: residua / division}
      - &strict
        ratio: [residua, {time: penrose-division, phase: recurrence}]
        label: residua / recurrence

figures:
  - name: time
    title: Time at rank 4
    x: digits
    where: {rank: 4}
    series: [penrose-crt, penrose-division, hermite, residua]
  - name: ratio
    title: Time over that of division
    x: digits
    panels: rank
    series: [*crt, {published: ratio, of: penrose-crt, label: penrose-crt (paper)}, *fast]
    y_label: time over that of division
    y_scale: log

claims:
  - name: ratio-falls-with-digits
    text: At every rank, CRT gains on division as the digits grow (13.9 to 5.43 at rank 4).
    kind: trend
    quantity: *ratio
    along: digits
    direction: falls
  - name: fall-is-faster-at-higher-rank
    text: The higher the rank, the more the ratio falls from 10 to 200 digits.
    kind: trend
    quantity: {ratio: [*ratio, {ratio: [penrose-crt, penrose-division], at: {digits: 10}}]}
    where: {digits: 200}
    along: rank
    direction: falls
  - name: division-beats-crt
    text: CRT stays slower than division.
    kind: ratio
    quantity: *ratio
    above: 1
  - name: dividing-dominates
    text: At rank 4 and long entries, the final division takes over 90% of its method's time.
    kind: ratio
    quantity: {ratio: [{time: penrose-division, phase: division}, penrose-division]}
    where: {rank: 4, digits: [500, 600, 700, 800, 900, 1000]}
    above: 0.9
  - name: same-prime-counts
    text: The number of primes is within 5% of that of Table 2, whose matrices are not known.
    kind: agreement
    quantity: *primes
    with: *paper-primes
    where: {rank: 4}
    tolerance: 0.05
  - name: fast-path-wins-at-every-rank
    text: >-
      The open question: the fast path, which does not reduce each entry, beats division at every
      rank and length. On matrices this small it need not choose a modular method.
    kind: ratio
    quantity: *fast
    below: 1
  - name: fast-path-beats-the-recurrence
    text: The fast path wins even if the final division costs nothing.
    kind: ratio
    quantity: *strict
    below: 1
