name: nary-gcd-arity
paper: nary-gcd
title: Arity, cancellation and uneven splits
description: >-
  The two improvements that the paper leaves for later, at a degree where a probe takes
  milliseconds. A search of arity n runs on n - 1 threads, and is projected where the machine has
  fewer cores.
workload: poly-gcd
implementations: [binary, nary, nary-cancel, nary-balanced, nary-both]
# The paper's problems have degree 7, and GCDs of degree 0 and 2 (low) or 5 and 6 (high). Here all
# degrees are six times as large, in every profile.
sweep:
  - &binary-search {degree: 42, gcd_degree: [0, 12, 30, 36], digits: 2, implementations: [binary]}
  - &search
    <<: *binary-search
    arity: 3
    threads: 2
    implementations: [nary, nary-cancel, nary-balanced, nary-both]
  - {<<: *search, arity: 4, threads: 3, repetitions: 1}
repetitions: 7
sample_time: 0.025
budget: 20
profiles:
  smoke:
    sweep: [{<<: *binary-search, degree: 12, gcd_degree: 4}, {<<: *search, degree: 12, gcd_degree: 4}]
    repetitions: 2
    sample_time: 0.001
    budget: 0
  full:
    sweep:
      - {<<: *binary-search, gcd_degree: &all {from: 0, to: 39, step: 3}}
      - {<<: *search, gcd_degree: *all}
      - {<<: *search, gcd_degree: *all, arity: 4, threads: 3}
      - {<<: *search, gcd_degree: *all, arity: 8, threads: 7}
    repetitions: 14
    budget: 400

labels: {gcd_degree: deg gcd}

tables:
  - name: times
    title: Time to find the GCD
    rows: [arity, gcd_degree]
    where: &searches {threads: [2, 3, 7]}
    columns:
      - &binary {time: binary, at: {arity: 4, threads: 1}, label: binary}
      - nary
      - nary-cancel
      - nary-balanced
      - nary-both

figures:
  - name: time
    title: Time over that of the binary search
    x: gcd_degree
    panels: arity
    where: *searches
    series:
      - &plain {ratio: [nary, *binary], label: even splits}
      - {ratio: [nary-cancel, *binary], label: with cancellation}
      - {ratio: [nary-balanced, *binary], label: balanced splits}
      - {ratio: [nary-both, *binary], label: both}
    x_label: degree of the GCD
    y_label: time / time of the binary search
    y_scale: log

claims:
  - name: two-probes-win-at-degree-0
    text: A 3-ary search, which needs only two cores, beats the binary one on coprime polynomials.
    origin: ours
    subject: &subject The time of the 3-ary search over that of the binary one
    see: time
    kind: ratio
    quantity: *plain
    where: {degree: 42, threads: 2, gcd_degree: 0}
    below: 1
    cause: &work
      text: In the work that it waits for, the 3-ary search has {work} times that of the binary one.
      values:
        work:
          ratio:
            - {counter: critical_work, of: nary}
            - {counter: critical_work, of: binary, at: {arity: 4, threads: 1}}
  - name: two-probes-lose-at-high-degree
    text: The 3-ary search loses if the GCD has a high degree.
    origin: ours
    subject: *subject
    see: time
    kind: ratio
    quantity: *plain
    where: &high {degree: 42, threads: 2, gcd_degree: [30, 36]}
    above: 1
    cause: *work
  - name: cancelling-helps
    text: At a high degree, cancelling the probes that no longer matter saves time.
    origin: ours
    subject: The time with cancellation over that without
    see: times
    kind: ratio
    quantity: {ratio: [nary-cancel, nary]}
    where: *high
    below: 1
