name: poly-gcd-shapes
title: The polynomial GCD on other shapes of input
description: Coprime polynomials, short GCDs and cofactors, unequal degrees, sparse input and long coefficients.
workload: poly-gcd
implementations: [residua, ntl, flint, pari]
sweep:
  - {degree: 301, gcd_degree: [0, 1, 7, 15, 295, 301], digits: 50}
  - {degree: 3001, other_degree: 101, gcd_degree: 50, digits: 10}
  - {degree: 3001, gcd_degree: 1000, digits: 10, structure: sparse}
  - {degree: 3, gcd_degree: 1, digits: [20, 3000]}
  - {degree: 31, gcd_degree: 15, digits: [100, 3000]}
repetitions: 6
sample_time: 0.005
profiles:
  smoke:
    sweep: {degree: 61, gcd_degree: 20, digits: 10, structure: sparse}
    repetitions: 2
    sample_time: 0.001

tables:
  - name: times
    title: Time to find the GCD
    rows: [degree, other_degree, gcd_degree, digits, structure]
    columns:
      - residua
      - ntl
      - flint
      - pari
      - &speed-up {ratio: [{min: [ntl, flint, pari]}, residua], label: fastest library / residua}

figures:
  - name: speed-up
    title: The fastest library's time over residua's
    y_label: time of the fastest baseline / time of residua
    x: [degree, gcd_degree, digits]
    series: [*speed-up]
