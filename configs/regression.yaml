# What the performance gate measures: each fast path, at a point for each of its main branches.
# Calls and their checks are short, since many brief pairs stand noise better than a few long ones.
---
name: gate-modp-reduce
workload: modp-reduce
implementations: [residua]
repetitions: 21
sample_time: 0.002
timeout: 10
sweep:
  - {length: 4096, modulus: 251, dividend_bits: 16}
  - {length: 4096, modulus: 65521, dividend_bits: 32}
  - {length: 4096, modulus: 4294967291, dividend_bits: 64}
---
name: gate-modp-axpy
workload: modp-axpy
implementations: [residua]
repetitions: 21
sample_time: 0.002
timeout: 10
sweep:
  - {length: 4096, modulus: [251, 65521, 4294967291, 1125899906842597]}
  - {length: 31, modulus: 251}
---
name: gate-modp-matmul
workload: modp-matmul
implementations: [residua]
repetitions: 21
sample_time: 0.002
timeout: 10
sweep:
  - {size: [33, 256], modulus: [251, 65521, 4294967291, 1125899906842597]}
  - {size: 255, modulus: [1000003, 33554393, 268435399]}
  - {size: 127, modulus: 1000003, word_bits: 64}
---
name: gate-modp-inverse
workload: modp-inverse
implementations: [residua]
repetitions: 21
sample_time: 0.002
timeout: 10
sweep:
  - {size: 129, modulus: [2, 65521, 1000003, 1125899906842597, 2305843009213693951]}
---
name: gate-inverse
workload: inverse
implementations: [residua, residua-multimodular, residua-crt, residua-hybrid, residua-fraction-free]
repetitions: 21
sample_time: 0.002
timeout: 10
sweep:
  - {size: 10, digits: 100, implementations: [residua, residua-multimodular, residua-fraction-free]}
  - {size: [10, 30, 70], digits: 5, implementations: [residua]}
  - {size: 50, digits: 5, implementations: [residua-crt, residua-hybrid]}
  - {size: 40, digits: 2, structure: unimodular, implementations: [residua]}
  - {size: 40, digits: 2, structure: triangular, implementations: [residua]}
  - {size: 8, digits: 400, implementations: [residua-multimodular]}
---
name: gate-pseudoinverse
workload: pseudoinverse
implementations: [residua, residua-multimodular, residua-crt, residua-hybrid, residua-fraction-free]
repetitions: 21
sample_time: 0.002
timeout: 10
sweep:
  - rows: 10
    cols: 5
    rank: 4
    digits: 200
    implementations: [residua, residua-multimodular, residua-fraction-free]
  - {rows: 60, cols: 40, rank: 40, digits: 10, implementations: [residua-crt, residua-hybrid]}
  - {rows: 50, cols: 30, rank: 20, digits: 6, implementations: [residua]}
---
name: gate-solve
workload: solve
implementations: [residua]
repetitions: 21
sample_time: 0.002
timeout: 10
sweep:
  - {size: [50, 200], digits: 1, sides: 1}
  - {size: 10, digits: 5, sides: 1}
  - {size: 50, digits: 20, sides: 1}
  - {size: 80, digits: 2, sides: 7}
  - {size: 12, digits: 100, sides: 1}
---
name: gate-determinant
workload: determinant
implementations: [residua]
repetitions: 21
sample_time: 0.002
timeout: 10
sweep:
  - {size: [30, 150], digits: 2}
  - {size: 80, digits: 2, rank: 75}
  - {size: 20, digits: 1, structure: fractions}
  - {size: 50, digits: 1, structure: [sparse, triangular, hilbert-fractions]}
---
name: gate-rank
workload: rank
implementations: [residua]
repetitions: 21
sample_time: 0.002
timeout: 10
sweep:
  - {rows: 80, cols: 80, rank: [75, 80], digits: 2}
  - {rows: 11, cols: 11, rank: 8, digits: 2}
---
name: gate-matmul
workload: matmul
implementations: [residua]
repetitions: 21
sample_time: 0.002
timeout: 10
sweep:
  - {size: 50, digits: [2, 6, 20, 100]}
  - {size: 15, digits: 5, structure: fractions}
---
name: gate-gf2n-inverse
workload: gf2n-inverse
implementations: [residua]
repetitions: 21
sample_time: 0.002
timeout: 10
sweep:
  - {size: [6, 32, 48, 129], bits: 8}
  - {size: 65, bits: [11, 16, 32, 64]}
  - {size: [65, 256], bits: 1}
---
name: gate-charpoly
workload: charpoly
implementations: [residua, residua-krylov, residua-hessenberg, residua-berkowitz]
repetitions: 21
sample_time: 0.002
timeout: 10
sweep:
  - {size: 24, digits: 1}
  - {size: [6, 64], digits: 1, implementations: [residua]}
  - {size: 64, digits: 5, implementations: [residua]}
  - {size: 101, structure: sparse, implementations: [residua]}
---
name: gate-horner
workload: horner
implementations: [residua]
repetitions: 21
sample_time: 0.002
timeout: 10
sweep:
  - {size: [15, 96], digits: 1}
---
name: gate-eigenvectors
workload: eigenvectors
implementations: [residua]
repetitions: 21
sample_time: 0.002
timeout: 10
sweep:
  - {size: [5, 32], digits: 1}
---
name: gate-poly-gcd
workload: poly-gcd
implementations: [residua]
repetitions: 21
sample_time: 0.002
timeout: 10
sweep:
  - {degree: 8, gcd_degree: 2, digits: 1}
  - {degree: 3, gcd_degree: [0, 1], digits: 20}
  - {degree: 200, gcd_degree: 100, digits: [1, 10, 100]}
