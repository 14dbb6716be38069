name: poly-gcd
title: The GCD of two polynomials over the integers
description: Each target point, and a neighbour of odd size.
workload: poly-gcd
implementations: [residua, ntl, flint, pari]
sweep:
  - {degree: 8, gcd_degree: 2, digits: 1}
  - {degree: 9, gcd_degree: 3, digits: 1}
  - {degree: 399, gcd_degree: 200, digits: 1}
  - {degree: 433, gcd_degree: 181, digits: 1}
  - {degree: 200, gcd_degree: 100, digits: [10, 300]}
  - {degree: 211, gcd_degree: 89, digits: [11, 277]}
  - {degree: 2000, gcd_degree: 1000, digits: 10}
  - {degree: 2111, gcd_degree: 977, digits: 11}
profiles:
  smoke: {sweep: {degree: 211, gcd_degree: 89, digits: 11}, repetitions: 2, sample_time: 0.001}

tables:
  - name: times
    title: Time to find the GCD
    rows: [degree, gcd_degree, digits]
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

claims:
  - &degree-8-digits-1
    name: degree-8-digits-1-avx2
    text: At degree 8 with 1 digit, Residua is over 3 times as fast as any baseline.
    level: avx2
    kind: ratio
    quantity: *speed-up
    where: {degree: 8, gcd_degree: 2, digits: 1}
    above: 3
  - <<: *degree-8-digits-1
    name: degree-8-digits-1-avx512
    level: avx512
  - &degree-399-digits-1
    name: degree-399-digits-1-avx2
    text: At degree 399 with 1 digit, Residua is over 1.2 times as fast as any baseline.
    level: avx2
    kind: ratio
    quantity: *speed-up
    where: {degree: 399, gcd_degree: 200, digits: 1}
    above: 1.2
  - <<: *degree-399-digits-1
    name: degree-399-digits-1-avx512
    level: avx512
  - &degree-200-digits-10
    name: degree-200-digits-10-avx2
    text: At degree 200 with 10 digits, Residua is over 5 times as fast as any baseline.
    level: avx2
    kind: ratio
    quantity: *speed-up
    where: {degree: 200, gcd_degree: 100, digits: 10}
    above: 5
  - <<: *degree-200-digits-10
    name: degree-200-digits-10-avx512
    level: avx512
  - &degree-2000-digits-10
    name: degree-2000-digits-10-avx2
    text: At degree 2000 with 10 digits, Residua is over 2.5 times as fast as any baseline.
    level: avx2
    kind: ratio
    quantity: *speed-up
    where: {degree: 2000, gcd_degree: 1000, digits: 10}
    above: 2.5
  - <<: *degree-2000-digits-10
    name: degree-2000-digits-10-avx512
    text: At degree 2000 with 10 digits, Residua is over 3 times as fast as any baseline.
    level: avx512
    above: 3
  - &degree-200-digits-300
    name: degree-200-digits-300-avx2
    text: At degree 200 with 300 digits, Residua is over 2.5 times as fast as any baseline.
    level: avx2
    kind: ratio
    quantity: *speed-up
    where: {degree: 200, gcd_degree: 100, digits: 300}
    above: 2.5
  - <<: *degree-200-digits-300
    name: degree-200-digits-300-avx512
    text: At degree 200 with 300 digits, Residua is over 3 times as fast as any baseline.
    level: avx512
    above: 3
