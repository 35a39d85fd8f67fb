packages:
  - packages/*
  - mocks
  - examples/*
  - test-e2e
  - bench
  - docs

linkWorkspacePackages: true

# Their binaries come as ordinary packages, so no install script needs to run.
ignoredBuiltDependencies:
  - "@parcel/watcher"
  - "@swc/core"
  - esbuild
  - nx
  - sharp
  - unrs-resolver
