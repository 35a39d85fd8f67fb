packages:
  - packages/*
  - mocks
  - mutation
  - examples/*
  - test-e2e
  - test-e2e/react-18
  - test-e2e/react-19.2
  - test-e2e/runtimes
  - bench
  - docs
  - scripts

linkWorkspacePackages: true

# Their binaries come as ordinary packages, so no install script needs to run.
ignoredBuiltDependencies:
  - "@parcel/watcher"
  - "@swc/core"
  - bun
  - deno
  - esbuild
  - msw
  - nx
  - sharp
  - unrs-resolver
  - workerd

# pnpm installs optional peers. These are large, and the examples have copies of their own.
overrides:
  headwater>@angular/core: "-"
  headwater>next: "-"
  headwater>solid-js: "-"
  headwater>@sveltejs/kit: "-"
  headwater>nuxt: "-"
  "@headwater/vue>nuxt": "-"

# The root's development tools. As devDependencies, every `npm install <git URL>` would download
# them, so package.json lists only those that the build needs. To add one, list it here.
packageExtensions:
  headwater:
    dependencies:
      "@data-provider/core": 4.0.0
      "@eslint/js": ^10.0.0
      "@swc/core": ^1.16.0
      "@swc/jest": ^0.2.39
      "@testing-library/dom": ^10.4.0
      "@testing-library/react": ^16.3.0
      esbuild: ^0.28.2
      eslint: ~10.17.0
      eslint-plugin-react-hooks: ^7.1.1
      fast-check: ^4.0.0
      globals: ^16.0.0
      jest: 30.5.2
      jest-environment-jsdom: 30.5.2
      nx: 24.1.1
      playwright-core: ^1.64.0
      prettier: ^3.10.0
      react: ^19.3.0
      react-dom: ^19.3.0
      react-redux: ^9.3.0
      redux: ^5.0.1
      typescript-eslint: ~8.77.0
      zod: ^4.6.0
