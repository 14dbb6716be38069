name: nary-gcd-work
paper: nary-gcd
title: The critical path of the searches
description: >-
  The work that a search waits for if each probe has a core, in products of two machine words. It
  is counted and not timed, so one thread finds it and every machine gives the same.
workload: poly-gcd
implementations: [binary, nary, nary-cancel, nary-balanced, nary-both]
sweep:
  degree: 32
  gcd_degree: [0, 2, 4, 8, 12, 16, 20, 24, 28, 31]
  digits: 2
  arity: [3, 4, 8]
repetitions: 1
sample_time: 0.001
profiles:
  smoke: {sweep: {degree: 12, gcd_degree: 0, digits: 2, arity: 4}}
  full: {sweep: {degree: 48, gcd_degree: {from: 0, to: 48, step: 2}, digits: 2, arity: [3, 4, 8, 16]}}

tables:
  - name: work
    title: Rounds, and the work on the critical path over that of the binary search
    rows: [arity, gcd_degree]
    columns:
      - {counter: rounds, of: nary, label: rounds}
      - {counter: probes, of: nary, label: probes}
      - {counter: rounds, of: nary-balanced, label: "rounds, balanced"}
      - &plain
        ratio: [{counter: critical_work, of: nary}, &binary {counter: critical_work, of: binary}]
        label: nary
      - &cancel {ratio: [{counter: critical_work, of: nary-cancel}, *binary], label: nary-cancel}
      - &balanced
        ratio: [{counter: critical_work, of: nary-balanced}, *binary]
        label: nary-balanced
      - &both {ratio: [{counter: critical_work, of: nary-both}, *binary], label: nary-both}

figures:
  - name: work
    title: Work on the critical path over that of the binary search
    x: gcd_degree
    panels: arity
    series: [*plain, *cancel, *balanced, *both]
    y_label: work / binary search
    y_scale: log

claims:
  - name: cancelling-removes-the-loss
    text: "Future work: with cancellation, the 4-ary search no longer loses at high degree."
    kind: ratio
    quantity: *cancel
    where: {arity: 4, gcd_degree: [20, 24, 28, 31]}
    below: 1
  - name: balancing-helps-at-low-degree
    text: "Future work: parts of equal cost shorten the 4-ary search where the degree is low."
    kind: ratio
    quantity: &balancing {ratio: [*balanced, *plain]}
    where: {arity: 4, gcd_degree: [0, 2, 4]}
    below: 1
  - name: balancing-costs-at-high-degree
    text: They lengthen it where the degree is high, since the first probes are then all dear.
    kind: ratio
    quantity: *balancing
    where: {arity: 4, gcd_degree: [20, 24, 28, 31]}
    above: 1
