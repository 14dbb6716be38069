# For tools/coverage-trial: three points with the default sampling, from microseconds to 0.3 s.
name: coverage-poly-gcd
workload: poly-gcd
implementations: [residua, ntl]
sweep: {degree: 200, gcd_degree: 100, digits: 10}
tables: [{name: ratio, columns: [{ratio: [ntl, residua], label: r}]}]
---
name: coverage-modp-matmul
workload: modp-matmul
implementations: [residua, ntl]
sweep: {size: 256, modulus: 65521}
tables: [{name: ratio, columns: [{ratio: [ntl, residua], label: r}]}]
---
name: coverage-inverse
workload: inverse
implementations: [residua, ntl]
sweep: {size: 100, digits: 5}
tables: [{name: ratio, columns: [{ratio: [ntl, residua], label: r}]}]
