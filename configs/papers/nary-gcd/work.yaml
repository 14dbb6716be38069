name: nary-gcd-work
paper: nary-gcd
title: The critical path of the searches
description: >-
  The work that a search waits for if each probe has a core, in products of two machine words. It
  is counted and not timed, so one thread finds it and every machine gives the same.
workload: poly-gcd
implementations: [binary, nary, nary-cancel, nary-balanced, nary-both]
# The paper's problems have degree 7, and GCDs of degree 0 and 2 (low) or 5 and 6 (high). Here all
# degrees are six times as large, in every profile.
sweep: &grid {degree: 42, gcd_degree: {from: 0, to: 36, step: 6}, digits: 2, arity: 4}
repetitions: 1
sample_time: 0.001
profiles:
  smoke: {sweep: {degree: 12, gcd_degree: 0, digits: 2, arity: 4}}
  full: {sweep: {<<: *grid, gcd_degree: {from: 0, to: 42, step: 2}, arity: [3, 4, 8, 16]}}

labels: {gcd_degree: deg gcd}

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
        label: even splits
      - &cancel {ratio: [{counter: critical_work, of: nary-cancel}, *binary], label: with cancellation}
      - &balanced
        ratio: [{counter: critical_work, of: nary-balanced}, *binary]
        label: balanced splits
      - &both {ratio: [{counter: critical_work, of: nary-both}, *binary], label: both}

figures:
  - name: work
    title: Work on the critical path over that of the binary search
    x: gcd_degree
    panels: arity
    series: [*plain, *cancel, *balanced, *both]
    x_label: degree of the GCD
    y_label: work / work of the binary search
    y_scale: log

claims:
  - name: cancelling-removes-the-loss
    text: With cancellation, the 4-ary search no longer waits for more work at a high degree.
    origin: ours
    subject: Its work over that of the binary search
    kind: ratio
    quantity: *cancel
    where: &high {degree: 42, arity: 4, gcd_degree: [30, 36]}
    below: 1
  - name: balancing-helps-at-low-degree
    text: Parts of equal cost shorten the 4-ary search at a low degree.
    origin: ours
    subject: &subject The work with balanced splits over that with even ones
    kind: ratio
    quantity: &balancing {ratio: [*balanced, *plain]}
    where: {degree: 42, arity: 4, gcd_degree: [0, 12]}
    below: 1
    cause:
      text: >-
        Balancing pays only where it saves a round. For a GCD of degree 12 it takes {balanced}
        rounds, the even search takes {even}, and the balanced probes are the more expensive.
      values:
        balanced: {counter: rounds, of: nary-balanced, at: {gcd_degree: 12}}
        even: {counter: rounds, of: nary, at: {gcd_degree: 12}}
  - name: balancing-costs-at-high-degree
    text: They lengthen it at a high degree, since the first probes are then all expensive.
    origin: ours
    subject: *subject
    kind: ratio
    quantity: *balancing
    where: *high
    above: 1
