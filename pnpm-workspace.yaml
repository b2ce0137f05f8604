packages:
  - packages/*
  - examples/*
  - tests
  - tests/react18

allowBuilds:
  esbuild: true
  pnpm: true
  vue-demi: false
