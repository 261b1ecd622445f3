packages:
  - packages/*
  - apps/*
  - benchmarks
  - tools
allowBuilds:
  esbuild: false
# Tests sit beside the sources and share the tools' libraries.
publicHoistPattern:
  - '@tansy/*'
  - '@types/*'
  - chai
  - fast-check
  - lit
  - lucide
