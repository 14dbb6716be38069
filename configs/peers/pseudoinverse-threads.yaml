name: pseudoinverse-threads
title: Exact pseudoinverse on two threads
workload: pseudoinverse
implementations: [residua]
repetitions: 12
sweep: {rows: 300, cols: 150, rank: 120, digits: 6, threads: [1, 2]}
profiles:
  smoke:
    sweep: {rows: 60, cols: 40, rank: 30, digits: 6, threads: 2}
    repetitions: 2
    sample_time: 0.002

claims:
  - name: two-threads
    text: At 300 by 150 and rank 120, two threads are over 1.6 times as fast as one.
    kind: ratio
    quantity: {ratio: [{time: residua, at: {threads: 1}}, residua]}
    where: {rows: 300, threads: 2}
    above: 1.6
