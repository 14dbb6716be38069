name: nary-gcd-arity
paper: nary-gcd
title: Arity, cancellation and uneven splits
description: >-
  The two improvements that the paper leaves for later, at a degree where a probe takes
  milliseconds. A search of arity n runs on n - 1 threads, and is projected where the machine has
  fewer cores.
workload: poly-gcd
implementations: [binary, nary, nary-cancel, nary-balanced, nary-both]
sweep:
  - {degree: 40, gcd_degree: &degrees [0, 4, 12, 20, 28, 36], digits: 2, implementations: [binary]}
  - degree: 40
    gcd_degree: *degrees
    digits: 2
    arity: 3
    threads: 2
    implementations: &parallel [nary, nary-cancel, nary-balanced, nary-both]
  - {degree: 40, gcd_degree: *degrees, digits: 2, arity: 4, threads: 3, implementations: *parallel}
  - {degree: 40, gcd_degree: *degrees, digits: 2, arity: 8, threads: 7, implementations: *parallel}
repetitions: 12
sample_time: 0.01
profiles:
  smoke:
    sweep:
      - {degree: 12, gcd_degree: 4, digits: 2, implementations: [binary]}
      - {degree: 12, gcd_degree: 4, digits: 2, arity: 3, threads: 2, implementations: *parallel}
    repetitions: 2
    sample_time: 0.001
  full:
    sweep:
      - {degree: 64, gcd_degree: &all {from: 0, to: 60, step: 4}, digits: 2, implementations: [binary]}
      - {degree: 64, gcd_degree: *all, digits: 2, arity: 3, threads: 2, implementations: *parallel}
      - {degree: 64, gcd_degree: *all, digits: 2, arity: 4, threads: 3, implementations: *parallel}
      - {degree: 64, gcd_degree: *all, digits: 2, arity: 8, threads: 7, implementations: *parallel}
    repetitions: 3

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
      - &plain {ratio: [nary, *binary], label: nary}
      - {ratio: [nary-cancel, *binary], label: nary-cancel}
      - {ratio: [nary-balanced, *binary], label: nary-balanced}
      - {ratio: [nary-both, *binary], label: nary-both}
    y_label: time / binary search
    y_scale: log

claims:
  - name: two-probes-win-at-degree-0
    text: With two probes on two threads, the search beats the binary one on coprime polynomials.
    kind: ratio
    quantity: *plain
    where: {threads: 2, gcd_degree: 0}
    below: 1
  - name: two-probes-lose-at-high-degree
    text: It loses where the GCD's degree is high.
    kind: ratio
    quantity: *plain
    where: &high {threads: 2, gcd_degree: [28, 36]}
    above: 1
  - name: cancelling-helps
    text: "Future work: there, cancelling the probes that no longer matter saves time."
    kind: ratio
    quantity: {ratio: [nary-cancel, nary]}
    where: *high
    below: 1
