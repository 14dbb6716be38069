name: nary-gcd-methods
paper: nary-gcd
title: The search against other GCD algorithms
description: >-
  The comparison that the paper asks for, with a GCD of an eighth of the degree, which suits the
  search. It also shows from which degree a second thread pays.
workload: poly-gcd
implementations: [binary, nary, remainders, ntl, flint, residua]
sweep:
  - &degree-8 {degree: 8, gcd_degree: 1, digits: 2, arity: 3}
  - &degree-16 {<<: *degree-8, degree: 16, gcd_degree: 2}
  - &degree-32 {<<: *degree-8, degree: 32, gcd_degree: 4}
  - &two-threads {<<: *degree-8, threads: 2, implementations: [nary]}
  - {<<: [*degree-16, *two-threads]}
  - {<<: [*degree-32, *two-threads]}
repetitions: 7
sample_time: 0.01
budget: 10
profiles:
  smoke:
    sweep: [*degree-16, {<<: [*degree-16, *two-threads]}]
    repetitions: 2
    sample_time: 0.001
    budget: 0
  full:
    sweep:
      - *degree-8
      - *degree-16
      - *degree-32
      - &degree-64 {<<: *degree-8, degree: 64, gcd_degree: 8}
      - *two-threads
      - {<<: [*degree-16, *two-threads]}
      - {<<: [*degree-32, *two-threads]}
      - {<<: [*degree-64, *two-threads]}
    repetitions: 21
    sample_time: 0.05
    budget: 120

labels: {gcd_degree: deg gcd}

tables:
  - name: times
    title: Time to find the GCD
    rows: [degree, gcd_degree]
    where: &once {threads: 1}
    columns:
      - binary
      - &parallel {time: nary, at: {threads: 2}, label: "3-ary, 2 threads"}
      - {ratio: [nary, *parallel], label: gain from the second thread}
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
  - name: remainders-beat-the-search
    text: The subresultant remainder sequence, on one thread, beats both searches.
    origin: ours
    subject: The time of the faster search over that of the remainder sequence
    kind: ratio
    quantity: {ratio: [{min: [binary, *parallel]}, remainders]}
    where: &degrees {threads: 1, degree: [8, 16, 32]}
    above: 1
  - name: fast-path-beats-remainders
    text: Residua's fast path beats the remainder sequence in turn.
    origin: ours
    subject: The time of the remainder sequence over that of the fast path
    kind: ratio
    quantity: {ratio: [remainders, residua]}
    where: *degrees
    above: 1
