name: matrix-horner-tables
title: Parallel Horner rule, threads against blocks
description: >
  Tables 1 to 4 of Tajima, Ohara and Terui: the time of Horner's rule for a matrix of one-digit
  entries and its irreducible characteristic polynomial. As in the paper's cost model, the powers
  of the matrix are given. The paper's own timings were not available to compare with.
paper: matrix-horner
workload: horner
implementations: [sequential, parallel, residua]
repetitions: 5
timeout: 600
# The sequential rule ignores `blocks`; 32 puts it in the tables' first row.
sweep:
  - {size: [128, 256], digits: 1, blocks: 32, implementations: [sequential, residua]}
  - &grid
    size: [128, 256]
    digits: 1
    threads: [2, 4, 8, 16]
    blocks: [2, 4, 8, 16, 32]
    implementations: [parallel]
  - {size: [128, 256], digits: 1, threads: 32, blocks: 32, implementations: [parallel]}
profiles:
  smoke:
    repetitions: 2
    sample_time: 0.002
    sweep:
      - {size: 32, digits: 1, blocks: 32, implementations: [sequential, residua]}
      - {size: 32, digits: 1, threads: [2, 4], blocks: [2, 32], implementations: [parallel]}
  # Threads beyond the number of blocks are idle, so Table 3 leaves those cells out. One cell of
  # Table 4 takes minutes; the profile `whole` has them all.
  full:
    repetitions: 1
    sweep:
      - {size: [128, 256, 512, 1024], digits: 1, blocks: 32, implementations: [sequential, residua]}
      - *grid
      - {size: 512, digits: 1, threads: 2, blocks: [2, 4, 8, 16, 32], implementations: [parallel]}
      - {size: 512, digits: 1, threads: 4, blocks: [4, 8, 16, 32], implementations: [parallel]}
      - {size: 512, digits: 1, threads: 8, blocks: [8, 16, 32], implementations: [parallel]}
      - {size: 512, digits: 1, threads: 16, blocks: [16, 32], implementations: [parallel]}
      - {size: 1024, digits: 1, threads: 2, blocks: [2, 8], implementations: [parallel]}
      - {size: [128, 256, 512, 1024], digits: 1, threads: 32, blocks: 32, implementations: [parallel]}
  whole:
    repetitions: 1
    sweep:
      - {size: [128, 256, 512, 1024], digits: 1, blocks: 32, implementations: [sequential, residua]}
      - size: [128, 256, 512, 1024]
        digits: 1
        threads: [2, 4, 8, 16, 32]
        blocks: [2, 4, 8, 16, 32]
        implementations: [parallel]

tables:
  - name: table1
    title: Table 1, size 128
    rows: [threads]
    where: {size: 128, blocks: 32}
    columns: &times
      - sequential
      - {time: parallel, at: {blocks: 2}, label: 2 blocks}
      - {time: parallel, at: {blocks: 4}, label: 4 blocks}
      - {time: parallel, at: {blocks: 8}, label: 8 blocks}
      - {time: parallel, at: {blocks: 16}, label: 16 blocks}
      - {time: parallel, at: {blocks: 32}, label: 32 blocks}
      - residua
  - name: table2
    title: Table 2, size 256
    rows: [threads]
    where: {size: 256, blocks: 32}
    columns: *times
  - name: table3
    title: Table 3, size 512
    note: Measured in the profiles full and whole.
    rows: [threads]
    where: {size: 512, blocks: 32}
    columns: *times
  - name: table4
    title: Table 4, size 1024
    note: Measured in the profiles full and whole.
    rows: [threads]
    where: {size: 1024, blocks: 32}
    columns: *times
  - name: model
    title: Speed-up over the sequential rule, beside the paper's cost model
    note: The model is (n - 1) / (2n/s + s - 1) for s blocks, each with a core of its own.
    rows: [size, blocks]
    where: {threads: 2}
    columns:
      - ratio: [&sequential {time: sequential, at: {threads: 1, blocks: 32}}, parallel]
        label: 2 threads
      - {ratio: [*sequential, {time: parallel, at: {threads: 4}}], label: 4 threads}
      - {ratio: [*sequential, {time: parallel, at: {threads: 8}}], label: 8 threads}
      - {ratio: [*sequential, {time: parallel, at: {threads: 16}}], label: 16 threads}
      - {ratio: [*sequential, {time: parallel, at: {threads: 32}}], label: 32 threads}
      - &model {counter: model_speedup, of: parallel, at: {threads: 2}, label: cost model}

figures:
  - name: speedup
    title: Speed-up of Algorithm 2 over the sequential rule
    x: blocks
    panels: size
    where: {threads: [2, 4, 8, 16]}
    series:
      - {ratio: [*sequential, parallel], label: Algorithm 2}
    y_label: speed-up
    x_scale: log
    y_scale: log
  - name: model
    title: With a core for each block, against the cost model
    x: blocks
    panels: size
    where: {threads: 16, blocks: [2, 4, 8, 16]}
    series:
      - {ratio: [*sequential, parallel], label: 16 threads}
      - *model
    y_label: speed-up
    x_scale: log
    y_scale: log

claims:
  - name: two-blocks
    text: Two blocks take about the sequential time.
    kind: ratio
    quantity: {ratio: [parallel, *sequential]}
    where: {threads: 2, blocks: 2}
    above: 0.75
    below: 1.33
  - name: inverse-in-blocks
    text: From 4 blocks on, the time falls about as 1/blocks while the cores last.
    kind: growth
    quantity: parallel
    where: {threads: 16, blocks: [4, 8, 16]}
    along: blocks
    exponent: -1
  - name: more-blocks-than-cores
    text: On 4 cores, more than 4 blocks are sometimes faster than 4.
    kind: ratio
    quantity:
      ratio:
        - min: [{time: parallel, at: {blocks: 8}}, {time: parallel, at: {blocks: 16}}]
        - parallel
    where: {threads: 4, blocks: 4}
    below: 1
    share: 0.25
  - name: more-blocks-than-two-cores
    text: The same on 2 cores, which the paper did not try.
    kind: ratio
    quantity:
      ratio:
        - min: [{time: parallel, at: {blocks: 4}}, {time: parallel, at: {blocks: 8}}]
        - parallel
    where: {threads: 2, blocks: 2}
    below: 1
    share: 0.25
