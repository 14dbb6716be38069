name: matrix-horner-phases
title: Algorithm 2 with the powers of the matrix
description: >
  The paper's cost model leaves out computing the power of the matrix, and counts a product with
  it like one with the matrix. Here both are timed, for even blocks and for the shorter late
  blocks that section 3.1 suggests.
paper: matrix-horner
workload: horner
implementations: [parallel-with-power]
repetitions: 3
sweep: &grid {size: 128, digits: 1, threads: 2, blocks: [2, 8, 32], partition: [even, tapered]}
profiles:
  smoke: {sweep: {<<: *grid, size: 32, blocks: [2, 8]}, repetitions: 2, sample_time: 0.002}
  full: {sweep: {<<: *grid, size: [128, 256], blocks: [2, 4, 8, 16, 32]}, repetitions: 7}

tables:
  - name: phases
    title: Time of each step on two threads
    rows: [size, partition, blocks]
    columns: &phases
      - {time: parallel-with-power, phase: power, label: power}
      - {time: parallel-with-power, phase: partial_sums, label: partial sums}
      - {time: parallel-with-power, phase: block_ends, label: block ends}
      - {time: parallel-with-power, phase: completion, label: completion}
      - {time: parallel-with-power, label: total}

figures:
  - name: phases
    title: Time of each step on two threads
    x: blocks
    panels: size
    where: {partition: even}
    series: *phases
    x_label: number of blocks
    x_scale: log
