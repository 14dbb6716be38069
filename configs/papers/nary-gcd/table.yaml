name: nary-gcd-table
paper: nary-gcd
about:
  title: Polynomial GCD by parallel n-ary search
  authors: Authors unknown
  citation: The last sections of a Japanese paper on a transputer implementation; its title is lost
  summary: >-
    The paper finds that a parallel 4-ary search for the degree of a GCD beats binary search if that
    degree is low.
  figure: ratio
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
repetitions: 7
sample_time: 0.005
budget: 5
profiles:
  smoke:
    sweep:
      - {degree: 7, other_degree: 8, gcd_degree: 5, digits: 1}
      - {degree: 7, other_degree: 8, gcd_degree: 5, digits: 1, threads: 3, implementations: *parallel}
    repetitions: 2
    sample_time: 0.001
    budget: 0
  full: {repetitions: 21, sample_time: 0.05, budget: 90}

published: {file: table.csv, source: "GCD by parallel n-ary search (a fragment without title), section 3"}

labels: {degree: deg u, other_degree: deg v, gcd_degree: deg gcd}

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
    title: The 4-ary search over the binary one, today and in the paper
    note: Only the problem of degrees 6 and 8 has the paper's own polynomials.
    x: [gcd_degree, degree, other_degree]
    where: *once
    series: [{<<: *ratio, label: today}, {<<: *paper-ratio, label: paper}]
    y_label: time of 4-ary / time of binary

claims:
  - name: wins-at-low-degree
    main: true
    text: The 4-ary search is faster than the binary one if the GCD has a low degree.
    origin: paper
    source: sections 3 and 4
    subject: &subject The time of the 4-ary search over that of the binary one
    see: ratio
    kind: ratio
    quantity: *ratio
    on_published: *paper-ratio
    where: &low {threads: 1, gcd_degree: [0, 2]}
    below: 1
    cause:
      text: >-
        A whole binary search now takes {binary}, against {paper} on the transputer, so handing a
        probe to another core is no longer negligible. In work, the 4-ary search needs {work} as much.
      values: {binary: binary, paper: *paper-binary, work: *work-ratio}
  - name: loses-at-high-degree
    text: The 4-ary search is slower if the GCD has a high degree.
    origin: paper
    source: sections 3 and 4
    subject: *subject
    see: ratio
    kind: ratio
    quantity: *ratio
    on_published: *paper-ratio
    where: &high {threads: 1, gcd_degree: [5, 6]}
    above: 1
  - name: more-work-at-high-degree
    text: It loses at a high degree because each round waits for its largest determinant.
    origin: paper
    source: section 3
    subject: &work The work that the 4-ary search waits for, over that of the binary one,
    see: work
    kind: ratio
    quantity: *work-ratio
    where: *high
    above: 1
  - name: less-work-at-low-degree
    text: At a low degree, the 4-ary search waits for less work.
    origin: ours
    subject: *work
    see: work
    kind: ratio
    quantity: *work-ratio
    where: *low
    below: 1
