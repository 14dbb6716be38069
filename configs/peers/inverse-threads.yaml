name: inverse-threads
title: Exact inverse on two threads
workload: inverse
implementations: [residua]
repetitions: 12
sweep:
  - {size: 300, digits: 5, threads: [1, 2]}
  - {size: 50, digits: 300, threads: [1, 2]}
profiles:
  smoke: {sweep: {size: 60, digits: 5, threads: [1, 2]}, repetitions: 2, sample_time: 0.002}

tables:
  - name: gain
    title: Gain from a second thread
    rows: [digits, size]
    where: {threads: 2}
    columns:
      - {time: residua, at: {threads: 1}, label: one thread}
      - {time: residua, label: two threads}
      - &gain {ratio: [{time: residua, at: {threads: 1}}, residua], label: gain}
      - {memory: residua, label: peak memory}

claims:
  - name: two-threads
    text: On large inverses, two threads are over 1.6 times as fast as one.
    kind: ratio
    quantity: *gain
    where: {size: [50, 300], threads: 2}
    above: 1.6
