name: poly-gcd-degree
title: The polynomial GCD as the degree grows
description: >-
  The GCD has half the degree. The fast path goes from machine words to Euclid's algorithm modulo
  primes, and then to the half-GCD. PARI falls far behind as the degree grows, and is left out above 1301.
workload: poly-gcd
implementations: [residua, ntl, flint, pari]
sweep:
  - {degree: 5, gcd_degree: 2, digits: &digits [1, 10, 40]}
  - {degree: 21, gcd_degree: 10, digits: *digits}
  - {degree: 91, gcd_degree: 45, digits: *digits}
  - {degree: 399, gcd_degree: 199, digits: *digits}
  - {degree: 1301, gcd_degree: 650, digits: *digits}
  - {degree: 4099, gcd_degree: 2049, digits: *digits, implementations: &fast [residua, ntl, flint]}
  - {degree: 15001, gcd_degree: 7500, digits: 10, implementations: *fast}
repetitions: 6
sample_time: 0.005
profiles:
  smoke: {sweep: {degree: 21, gcd_degree: 10, digits: 40}, repetitions: 2, sample_time: 0.001}

tables:
  - name: times
    title: Time to find the GCD
    rows: [digits, degree, gcd_degree]
    columns:
      - residua
      - ntl
      - flint
      - pari
      - &speed-up {ratio: [{min: [ntl, flint, pari]}, residua], label: fastest library / residua}

figures:
  - name: time
    title: Time to find the GCD
    x: degree
    x_label: degree of the polynomials
    panels: digits
    series: [residua, ntl, flint, pari]
  - name: speed-up
    title: The fastest library's time over residua's
    y_label: time of the fastest baseline / time of residua
    x: degree
    x_label: degree of the polynomials
    series: [*speed-up]
