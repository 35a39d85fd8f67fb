packages:
  - packages/*
  - mocks
  - examples/*
  - test-e2e
  - test-e2e/react-18
  - bench
  - docs
  - scripts

linkWorkspacePackages: true

# Their binaries come as ordinary packages, so no install script needs to run.
ignoredBuiltDependencies:
  - "@parcel/watcher"
  - "@swc/core"
  - esbuild
  - nx
  - sharp
  - unrs-resolver
