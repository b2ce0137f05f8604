packages:
  - packages/*
  - examples/*
  - benchmarks
  - tests
  - tests/react18
  - tests/solid2

allowBuilds:
  esbuild: true
  node: true
  pnpm: true
  vue-demi: false
