# Every key of the first release. The folder run/ is this config as that release measured it.
name: every-key
title: Every key
description: A config of the first release.
paper: a-paper
workload: inverse
implementations: [residua, faddeev-crt]
repetitions: 6
sample_time: 0.002
timeout: 60
seed: 0x10
threshold: 0.5
sweep:
  - &small {size: {from: 4, to: 8, factor: 2}, digits: [3]}
  - {<<: *small, size: {from: 6, to: 6, step: 1}, implementations: [residua]}
profiles:
  smoke: {sweep: {size: 4, digits: 3}, implementations: [residua], repetitions: 1, sample_time: 0, timeout: 60}
published: {file: published.csv, source: Table 1}
tables:
  - name: times
    title: Times
    note: A note.
    rows: [size]
    where: {digits: 3}
    columns:
      - residua
      - {time: faddeev-crt, phase: images, label: images}
      - {memory: residua}
      - {counter: primes, of: faddeev-crt}
      - {published: [cpu, gc], unit: ms, of: faddeev-crt}
      - {ratio: [{max: [residua, faddeev-crt]}, {min: [residua], across: [size]}]}
      - {time: residua, at: {size: 4}}
figures:
  - {name: curves, title: Curves, note: A note., x: size, panels: digits, series: [residua], y_label: time, x_scale: linear, y_scale: log}
claims:
  - {name: a, text: A ratio., kind: ratio, quantity: {parameter: size}, above: 1, below: 9, share: 1}
  - {name: b, text: A trend., kind: trend, quantity: {counter: primes, of: faddeev-crt}, where: {size: [4, 8]}, along: size, direction: rises, tolerance: 0.1}
  - {name: c, text: A growth., kind: growth, quantity: {parameter: size}, along: size, exponent: 2, tolerance: 0.1}
  - {name: d, text: An agreement., kind: agreement, quantity: {parameter: size}, where: {size: [4, 8]}, with: {published: cpu}, tolerance: 0.1, share: 1}
