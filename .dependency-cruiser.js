/** @type {(name: string, from: string, to: object) => object} */
const forbid = (name, from, to) => ({ name, severity: 'error', from: { path: from }, to })

/** Imports point one way: hosts → service → rehearsal, papers, files → engine and store → src-shared. */
export default {
  forbidden: [
    forbid('shared-stands-alone', '^src-shared/', { path: '^src-(main|renderer)/' }),
    forbid('renderer-only-asks', '^src-renderer/', { path: '^src-main/' }),
    forbid('main-has-no-ui', '^src-main/', { path: '^src-renderer/' }),
    forbid('pages-have-no-node', '^src-(shared|renderer)/', { dependencyTypes: ['core'] }),
    forbid('nothing-imports-a-host', '^src-main/(?!hosts/)', { path: '^src-main/hosts/' }),
    forbid('only-hosts-import-the-service', '^src-main/(?!hosts/|service/)', { path: '^src-main/service/' }),
    forbid('store-is-below-its-users', '^src-main/store/', { path: '^src-main/(rehearsal|papers|files)/' }),
    forbid('engine-stands-alone', '^src-main/engine/', { path: '^src-main/(?!engine/)' }),
    forbid('book-knows-only-orders', '^src-main/engine/book/', {
      path: '^src-main/engine/(?!book/|structures/|invariant)',
    }),
    forbid('engine-does-no-io', '^src-main/engine/', {
      dependencyTypes: ['core'],
      pathNot: '^(node:)?(crypto|assert)',
    }),
    forbid('terms-are-asked-by-date', '^src-(?!shared/amendments/)', { path: '^src-shared/rulebooks/own-terms' }),
    forbid('electron-only-in-its-shell', '^src-(?!main/hosts/electron/)', { path: '^node_modules/electron/' }),
    forbid('main-uses-only-what-ships', '^src-main/', {
      dependencyTypes: ['npm-dev', 'npm-no-pkg'],
      dependencyTypesNot: ['type-only'],
      pathNot: '^node_modules/electron/',
    }),
    forbid('screens-meet-at-an-index', '^src-renderer/screens/([^/]+)/', {
      path: '^src-renderer/screens/',
      pathNot: ['^src-renderer/screens/$1/', '^src-renderer/screens/[^/]+/index[.]ts$'],
    }),
    forbid('only-the-desk-has-screens', '^src-renderer/(?!screens/|main[.]tsx)', { path: '^src-renderer/screens/' }),
    forbid('source-imports-no-tooling', '^src-', { path: '^(test|scripts|bin)/' }),
    forbid('imports-resolve', '^src-', { couldNotResolve: true }),
    forbid('no-cycles-in-the-service', '^src-main/service/', { circular: true }),
    forbid('no-cycles-at-run-time', '^src-', { circular: true, viaOnly: { dependencyTypesNot: ['type-only'] } }),
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    tsPreCompilationDeps: true,
    skipAnalysisNotInRules: true,
    enhancedResolveOptions: {
      exportsFields: ['exports'],
      conditionNames: ['import', 'require', 'node', 'default', 'types'],
      mainFields: ['module', 'main', 'types'],
    },
  },
}
