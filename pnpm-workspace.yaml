packages:
  - packages/*
  - apps/*
  - testing
  - conformance
  - conformance/targets/*
  - hosts
  - benchmarks
  - release

# A script installs first, so `pnpm start` works alone in a fresh clone.
verifyDepsBeforeRun: install
autoInstallPeers: false

allowBuilds:
  esbuild: true
  workerd: true
  sharp: false

# Klaro lists its build tools as dependencies. The tests use only its bundle.
overrides:
  "klaro>@babel/eslint-parser": "-"
  "klaro>sass": "-"
  "klaro>webpack-merge": "-"

catalog:
  "@sveltejs/vite-plugin-svelte": ^7.3.3
  "@types/node": ^20.19.0
  "@types/react": ^19.2.0
  "@types/react-dom": ^19.2.0
  "@vitejs/plugin-react": ^6.3.1
  fast-check: ^4.3.0
  parse5: ^8.1.1
  playwright-core: ^1.66.1
  react: ^19.3.1
  react-dom: ^19.3.1
  solid-js: ^1.9.21
  svelte: ^5.61.1
  svelte-check: ^4.8.1
  # svelte-check reads .svelte files only with TypeScript 6. Everything else uses the root's 7.
  typescript: ^6.0.0
  vite: ^8.4.4
  vite-plugin-solid: ^2.11.17
