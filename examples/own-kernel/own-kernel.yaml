name: my-product
workload: modp-matmul
implementations: [mine, ntl, residua]
sweep: {size: [16, 64, 256], modulus: 65521}
claims:
  - name: beats-ntl
    text: My product is faster than NTL's.
    kind: ratio
    quantity: {ratio: [ntl, mine]}
    above: 1
---
name: my-inverses
workload: inverses
implementations: [mine]
sweep: {length: [100, 10000]}
