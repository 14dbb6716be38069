name: poly-gcd
title: The GCD of two polynomials over the integers
description: Each target point, and a neighbour of odd size.
workload: poly-gcd
target_level: avx512
implementations: [residua, ntl, flint]
sweep:
  - {degree: 8, gcd_degree: 2, digits: 1}
  - {degree: 9, gcd_degree: 3, digits: 1}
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
      - &speed-up {ratio: [{min: [ntl, flint]}, residua], label: fastest library / residua}

figures:
  - name: speed-up
    title: The fastest library's time over residua's
    y_label: time of the fastest baseline / time of residua
    x: [degree, gcd_degree, digits]
    series: [*speed-up]

claims:
  - name: target-tiny
    text: At degree 8 with one digit, residua is as fast as the fastest library.
    kind: ratio
    quantity: *speed-up
    where: {degree: 8, gcd_degree: 2, digits: 1}
    above: 1
  - name: target-medium
    text: At degree 200 with 10 digits, residua is twice as fast as the fastest library.
    kind: ratio
    quantity: *speed-up
    where: {degree: 200, gcd_degree: 100, digits: 10}
    above: 2
  - name: target-high-degree
    text: At degree 2000 with 10 digits, residua is 3 times as fast as the fastest library.
    kind: ratio
    quantity: *speed-up
    where: {degree: 2000, gcd_degree: 1000, digits: 10}
    above: 3
  - name: target-long-coefficients
    text: At degree 200 with 300 digits, residua is 3 times as fast as the fastest library.
    kind: ratio
    quantity: *speed-up
    where: {degree: 200, gcd_degree: 100, digits: 300}
    above: 3
