name: modp-threads
title: Matrix product modulo a prime, on two threads
workload: modp-matmul
implementations: [residua]
repetitions: 12
sweep:
  size: [128, 256, 512, 2048]
  modulus: [65521, 4294967291]
  threads: [1, 2]
profiles:
  smoke: {sweep: {size: 256, modulus: 65521, threads: [1, 2]}, repetitions: 2, sample_time: 0.001}

tables:
  - name: gain
    title: Gain from a second thread
    rows: [modulus, size]
    where: {threads: 2}
    columns:
      - {time: residua, at: {threads: 1}, label: one thread}
      - {time: residua, label: two threads}
      - {ratio: [{time: residua, at: {threads: 1}}, residua], label: gain}
      - {memory: residua}

claims:
  - name: two-threads
    text: At size 2048, two threads are 1.6 times as fast as one.
    kind: ratio
    quantity: {ratio: [{time: residua, at: {threads: 1}}, residua]}
    where: {size: 2048, threads: 2}
    above: 1.6
