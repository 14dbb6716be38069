name: solve-methods
title: Exact solving, on both sides of the change from primes to lifting
description: >-
  The measurement behind the crossovers to lifting in tuning.hpp. Where they are right, the time
  makes no jump from one size to the next.
workload: solve
implementations: [residua]
sweep:
  - {sides: 1, size: [129, 130], digits: &digits [1, 8]}
  - {sides: 3, size: [269, 270], digits: *digits}
profiles:
  smoke: {sweep: {sides: 2, size: 20, digits: 5}, repetitions: 2, sample_time: 0.002}

tables:
  - name: time
    title: Time to solve
    rows: [sides, digits, size]
    columns: [residua]
