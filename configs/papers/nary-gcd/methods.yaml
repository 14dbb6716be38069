name: nary-gcd-methods
paper: nary-gcd
title: The search against other GCD algorithms
description: >-
  The comparison that the paper asks for, with a GCD of an eighth of the degree, which suits the
  search. It also shows from which degree a second thread pays.
workload: poly-gcd
implementations: [binary, nary, remainders, ntl, flint, residua]
sweep:
  - {degree: 8, gcd_degree: 1, digits: 2, arity: 3}
  - {degree: 16, gcd_degree: 2, digits: 2, arity: 3}
  - {degree: 32, gcd_degree: 4, digits: 2, arity: 3}
  - {degree: 64, gcd_degree: 8, digits: 2, arity: 3}
  - {degree: 8, gcd_degree: 1, digits: 2, arity: 3, threads: 2, implementations: [nary]}
  - {degree: 16, gcd_degree: 2, digits: 2, arity: 3, threads: 2, implementations: [nary]}
  - {degree: 32, gcd_degree: 4, digits: 2, arity: 3, threads: 2, implementations: [nary]}
  - {degree: 64, gcd_degree: 8, digits: 2, arity: 3, threads: 2, implementations: [nary]}
repetitions: 7
sample_time: 0.025
budget: 20
profiles:
  smoke:
    sweep:
      - {degree: 16, gcd_degree: 2, digits: 2, arity: 3}
      - {degree: 16, gcd_degree: 2, digits: 2, arity: 3, threads: 2, implementations: [nary]}
    repetitions: 2
    sample_time: 0.001
    budget: 0
  full: {repetitions: 21, sample_time: 0.05, budget: 120}

labels: {degree: degree, gcd_degree: deg gcd}

tables:
  - name: times
    title: Time to find the GCD
    rows: [degree, gcd_degree]
    where: &once {threads: 1}
    columns:
      - binary
      - &parallel {time: nary, at: {threads: 2}, label: "3-ary, 2 threads"}
      - &gain {ratio: [nary, *parallel], label: gain from the second thread}
      - remainders
      - ntl
      - flint
      - residua

figures:
  - name: time
    title: Time to find the GCD
    x: degree
    x_label: degree of the polynomials
    where: *once
    series: [binary, *parallel, remainders, ntl, flint, residua]

claims:
  - name: second-thread-pays
    text: From degree 32 on, the probes of a round take less time on two threads than on one.
    origin: ours
    subject: The time on one thread over that on two
    kind: ratio
    quantity: *gain
    where: {threads: 1, degree: [32, 64]}
    above: 1
  - name: remainders-beat-the-search
    text: The subresultant remainder sequence, on one thread, beats both searches.
    origin: ours
    subject: The time of the faster search over that of the remainder sequence
    kind: ratio
    quantity: {ratio: [{min: [binary, *parallel]}, remainders]}
    where: *once
    above: 1
  - name: fast-path-beats-remainders
    text: Residua's fast path beats the remainder sequence in turn.
    origin: ours
    subject: The time of the remainder sequence over that of the fast path
    kind: ratio
    quantity: {ratio: [remainders, residua]}
    where: *once
    above: 1
