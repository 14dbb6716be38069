# The folders 0 and 1 are the two shards of this config, as a release with format 1 wrote them.
name: old
paper: a-paper
workload: inverse
implementations: [residua, faddeev-crt]
sweep: {size: [4, 8], digits: 3}
sample_time: 0.002
claims:
  - {name: faster, text: It is faster., kind: ratio, quantity: {ratio: [faddeev-crt, residua]}, above: 1}
