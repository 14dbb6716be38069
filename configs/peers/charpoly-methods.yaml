name: charpoly-methods
title: The fast path's three methods for the characteristic polynomial
description: The measurement behind the crossovers between the methods, in each tuning.hpp.
workload: charpoly
implementations: [residua, residua-berkowitz, residua-hessenberg, residua-krylov]
repetitions: 3
sample_time: 0.005
sweep:
  - {size: [4, 6, 7, 15, 16], digits: [1, 100]}
  - size: [20, 32, 64]
    digits: [1, 5, 9, 30]
    implementations: [residua, residua-hessenberg, residua-krylov]
profiles:
  smoke: {sweep: {size: 8, digits: 1}, repetitions: 2, sample_time: 0.002}
