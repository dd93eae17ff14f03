// Makes a service that runs from source start the build's workers. Each job in a folder is a new process, and from
// source it would spend half of its time loading modules.
import { registerHooks } from 'node:module'

const BUILT = new URL('../../out/main/locations.js', import.meta.url)
const SOURCE = import.meta.resolve('#main/locations.ts')

const hooks = registerHooks({
  load: (url, context, next) =>
    url === SOURCE
      ? { format: 'module', source: `export * from "${BUILT.href}"`, shortCircuit: true }
      : next(url, context),
})
await import(SOURCE)
hooks.deregister()
