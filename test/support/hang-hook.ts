// Loaded into a process, it makes each call on a path under a folder wait for as long as `FOLDER.hung` exists, as a
// dead share does. SQLite is caught too, since its binding looks for the folder before it opens a file.
import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import { syncBuiltinESMExports } from 'node:module'

const folder = process.env.PARKIET_TEST_SHARE ?? ''
const flag = `${folder}.hung`
const { existsSync } = fs
const WAIT = `const wait = () => require('node:fs').existsSync(process.argv[1]) && setTimeout(wait, 100); wait()`

type Call = (...parameters: unknown[]) => unknown

function hangIn(module: object) {
  for (const [name, call] of Object.entries<Call>({ ...module })) {
    if (typeof call !== 'function' || /^[A-Z]/.test(name)) continue
    const hanging: Call = (...parameters) => {
      const isOnShare = parameters.slice(0, 2).some((path) => typeof path === 'string' && path.startsWith(folder))
      // A native wait, which no thread can be called out of.
      if (isOnShare && existsSync(flag)) spawnSync(process.execPath, ['-e', WAIT, flag], { env: {}, stdio: 'ignore' })
      return call(...parameters)
    }
    Object.defineProperty(module, name, { value: Object.assign(hanging, call) })
  }
}

if (folder) {
  hangIn(fs)
  hangIn(fs.promises)
  syncBuiltinESMExports()
}
