name: nary-gcd-table
paper: nary-gcd
title: Binary against 4-ary search on the paper's five problems
description: >-
  The first row has the paper's own polynomials. It gives only the degrees of the others, so they are
  random products with one-digit factors. The three probes of a 4-ary round need three cores; with
  fewer, its time is projected. The critical work is the same on every machine.
workload: poly-gcd
implementations: [binary, nary, nary-cancel, remainders, residua, ntl, flint]
sweep:
  - {degree: 6, other_degree: 8, gcd_degree: 2, digits: 1, structure: printed}
  - {degree: 6, other_degree: 7, gcd_degree: 0, digits: 1}
  - {degree: 7, other_degree: 10, gcd_degree: 2, digits: 1}
  - {degree: 7, other_degree: 8, gcd_degree: [5, 6], digits: 1}
  - degree: 6
    other_degree: 8
    gcd_degree: 2
    digits: 1
    structure: printed
    threads: 3
    implementations: &parallel [nary, nary-cancel]
  - {degree: 6, other_degree: 7, gcd_degree: 0, digits: 1, threads: 3, implementations: *parallel}
  - {degree: 7, other_degree: 10, gcd_degree: 2, digits: 1, threads: 3, implementations: *parallel}
  - {degree: 7, other_degree: 8, gcd_degree: [5, 6], digits: 1, threads: 3, implementations: *parallel}
sample_time: 0.01
profiles:
  smoke:
    sweep:
      - {degree: 7, other_degree: 8, gcd_degree: 5, digits: 1}
      - {degree: 7, other_degree: 8, gcd_degree: 5, digits: 1, threads: 3, implementations: *parallel}
    repetitions: 2
    sample_time: 0.001
  full: {repetitions: 21, sample_time: 0.05}

published: {file: table.csv, source: "GCD by parallel n-ary search (a fragment without title), section 3"}

tables:
  - name: times
    title: Time to find the GCD, beside the paper's on transputers
    rows: &degrees [degree, other_degree, gcd_degree]
    where: &once {threads: 1}
    columns:
      - binary
      - &quaternary {time: nary, at: {threads: 3}, label: 4-ary}
      - &ratio {ratio: [*quaternary, binary], label: 4-ary / binary}
      - &paper-binary {published: binary_ms, unit: ms, of: binary, label: binary (paper)}
      - &paper-quaternary {published: quaternary_ms, unit: ms, of: nary, label: 4-ary (paper)}
      - &paper-ratio {ratio: [*paper-quaternary, *paper-binary], label: 4-ary / binary (paper)}
  - name: work
    title: Rounds, probes and the work on the critical path
    note: Work is in products of two machine words, with a core for each probe.
    rows: *degrees
    where: *once
    columns:
      - {counter: rounds, of: binary, label: binary rounds}
      - {counter: rounds, of: nary, label: 4-ary rounds}
      - {counter: probes, of: nary, label: 4-ary probes}
      - &binary-work {counter: critical_work, of: binary, label: binary work}
      - &quaternary-work {counter: critical_work, of: nary, label: 4-ary work}
      - {counter: critical_work, of: nary-cancel, label: with cancellation}
      - &work-ratio {ratio: [*quaternary-work, *binary-work], label: "4-ary / binary, work"}
  - name: methods
    title: The same problems by other methods
    rows: *degrees
    where: *once
    columns:
      - binary
      - {time: nary-cancel, at: {threads: 3}, label: 4-ary with cancellation}
      - remainders
      - ntl
      - flint
      - residua

figures:
  - name: ratio
    title: The 4-ary search over the binary one
    x: [gcd_degree, degree, other_degree, structure]
    where: *once
    series: [*ratio, *work-ratio, *paper-ratio]
    y_label: 4-ary / binary

claims:
  - name: wins-at-low-degree
    text: The 4-ary search is faster where the GCD has degree 0 or 2.
    kind: ratio
    quantity: *ratio
    where: &low {threads: 1, gcd_degree: [0, 2]}
    below: 1
  - name: loses-at-high-degree
    text: It is slower where the GCD has degree 5 or 6.
    kind: ratio
    quantity: *ratio
    where: &high {threads: 1, gcd_degree: [5, 6]}
    above: 1
  - name: less-work-at-low-degree
    text: Its critical path has less work where the GCD has degree 0 or 2.
    kind: ratio
    quantity: *work-ratio
    where: *low
    below: 1
  - name: more-work-at-high-degree
    text: It has more at degree 5 or 6, since a round waits for its largest determinant.
    kind: ratio
    quantity: *work-ratio
    where: *high
    above: 1
