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
---
name: gate-rref
workload: rref
implementations: [residua]
repetitions: 21
sample_time: 0.002
timeout: 10
sweep:
  - {rows: 120, cols: 122, digits: 2}
  - {rows: 11, cols: 11, rank: 8, digits: 2}
---
name: gate-nullspace
workload: nullspace
implementations: [residua]
repetitions: 21
sample_time: 0.002
timeout: 10
sweep:
  - {rows: 60, cols: 60, rank: 30, digits: 2}
  - {rows: 25, cols: 28, digits: 2, structure: fractions}
---
name: gate-modp-rref
workload: modp-rref
implementations: [residua]
repetitions: 21
sample_time: 0.002
timeout: 10
sweep:
  - {rows: 300, cols: 500, modulus: 65521}
---
name: gate-modp-nullspace
workload: modp-nullspace
implementations: [residua]
repetitions: 21
sample_time: 0.002
timeout: 10
sweep:
  - {rows: 300, cols: 300, rank: 250, modulus: 65521}
---
name: gate-gf2n-rref
workload: gf2n-rref
implementations: [residua]
repetitions: 21
sample_time: 0.002
timeout: 10
sweep:
  - {rows: 1000, cols: 1500, bits: 1}
---
name: gate-gf2n-nullspace
workload: gf2n-nullspace
implementations: [residua]
repetitions: 21
sample_time: 0.002
timeout: 10
sweep:
  - {rows: 300, cols: 400, rank: 250, bits: 8}
---
name: gate-modp-charpoly
workload: modp-charpoly
implementations: [residua]
repetitions: 21
sample_time: 0.002
timeout: 10
sweep:
  - {size: [33, 200], modulus: 65521}
---
name: gate-modp-minpoly
workload: modp-minpoly
implementations: [residua]
repetitions: 21
sample_time: 0.002
timeout: 10
sweep:
  - {size: 150, modulus: 65521, structure: [nilpotent, half-rank]}
---
name: gate-gf2n-charpoly
workload: gf2n-charpoly
implementations: [residua]
repetitions: 21
sample_time: 0.002
timeout: 10
sweep:
  - {size: 128, bits: 8}
---
name: gate-gf2n-minpoly
workload: gf2n-minpoly
implementations: [residua]
repetitions: 21
sample_time: 0.002
timeout: 10
sweep:
  - {size: 96, bits: 16, structure: blocks}
---
name: gate-minpoly
workload: minpoly
implementations: [residua]
repetitions: 21
sample_time: 0.002
timeout: 10
sweep:
  - {size: 64, digits: 1, blocks: 32x1}
  - {size: 64, digits: 1, degree: 10, blocks: 2+1}
---
name: gate-jordan
workload: jordan
implementations: [residua]
repetitions: 21
sample_time: 0.002
timeout: 10
sweep:
  - {size: 40, digits: 1, degree: 8, blocks: 2+1}
  - {size: 40, digits: 1, blocks: 10+5x4+10x1}
---
name: gate-modp-gcd
workload: modp-gcd
implementations: [residua]
repetitions: 21
sample_time: 0.002
timeout: 10
sweep:
  - {degree: 2000, gcd_degree: 1000, modulus: [2, 3, 1000000000000037, 4611686018427387847]}
---
name: gate-modn-matmul
workload: modn-matmul
implementations: [residua]
repetitions: 21
sample_time: 0.002
timeout: 10
sweep:
  - {size: 64, modulus: [2^32, 2^255-19]}
---
name: gate-modn-inverse
workload: modn-inverse
implementations: [residua]
repetitions: 21
sample_time: 0.002
timeout: 10
sweep:
  - {size: 48, modulus: 2^255-19}
  - {size: 128, modulus: 26}
---
name: gate-modn-solve
workload: modn-solve
implementations: [residua]
repetitions: 21
sample_time: 0.002
timeout: 10
sweep:
  - {size: 96, modulus: 2^64-2^32+1}
---
name: gate-modn-determinant
workload: modn-determinant
implementations: [residua]
repetitions: 21
sample_time: 0.002
timeout: 10
sweep:
  - {size: 64, modulus: 2^64}
---
name: gate-modn-rank
workload: modn-rank
implementations: [residua]
repetitions: 21
sample_time: 0.002
timeout: 10
sweep:
  - {rows: 64, cols: 64, rank: 60, modulus: 2^255-19}
---
name: gate-modn-rref
workload: modn-rref
implementations: [residua]
repetitions: 21
sample_time: 0.002
timeout: 10
sweep:
  - {rows: 48, cols: 64, rank: 40, modulus: 2^255-19}
---
name: gate-modn-nullspace
workload: modn-nullspace
implementations: [residua]
repetitions: 21
sample_time: 0.002
timeout: 10
sweep:
  - {rows: 48, cols: 64, rank: 40, modulus: 2^127-1}
