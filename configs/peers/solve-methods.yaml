name: solve-methods
title: Exact solving, on both sides of the change from primes to lifting
description: >-
  The measurement behind the crossovers to lifting in tuning.hpp. Where they are right, the time
  makes no jump from one size to the next. Of each four sizes, the first two lie on both sides of
  the crossover at the level avx2, and the others at avx512.
workload: solve
implementations: [residua]
sweep:
  - {sides: 1, digits: 20, size: [22, 23, 34, 35]}
  - {sides: 1, digits: 60, size: [41, 42, 80, 81]}
  - {sides: 8, digits: 20, size: [41, 42, 110, 111]}
profiles:
  smoke: {sweep: {sides: 2, size: 30, digits: 5}, repetitions: 2, sample_time: 0.002}

tables:
  - name: time
    title: Time to solve
    rows: [sides, digits, size]
    columns: [residua]
