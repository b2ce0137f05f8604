packages:
  - packages/*
  - examples/*
  - benchmarks
  - docs
  - tests
  - tests/react18
  - tests/solid2

allowBuilds:
  esbuild: true
  node: true
  pnpm: true
  vue-demi: false
