// Installs Parkiet as its users would, from a tarball and from the last commit by a git URL, and tries each copy.
import assert from 'node:assert/strict'
import { existsSync, mkdirSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { npm } from '../bin/node-runtime.js'
import { ROOT } from './setup/project.js'
import { script } from './setup/script.js'
import { inScratch, tryOut } from './setup/try-out.js'

const WINDOWS = process.platform === 'win32'

/** @type {(cwd: string, ...args: string[]) => void} */
function mustRun(cwd, ...args) {
  assert(npm([...args, '--loglevel=error'], { cwd, stdio: ['ignore', 'ignore', 'inherit'] }), `npm ${args[0]} failed`)
}

/** @type {(prefix: string, ...source: string[]) => Promise<void>} */
async function installAndTry(prefix, ...source) {
  console.log(`npm install --global ${source.join(' ')}`)
  mkdirSync(prefix)
  mustRun(prefix, 'install', '--global', `--prefix=${prefix}`, '--no-audit', '--no-fund', ...source)
  const modules = join(prefix, WINDOWS ? 'node_modules' : 'lib/node_modules')
  assert(!existsSync(join(modules, 'parkiet/node_modules/electron')), 'The development tools were installed too.')
  await tryOut(WINDOWS ? join(modules, 'parkiet/bin/parkiet.js') : join(prefix, 'bin/parkiet'), prefix)
}

await script(() =>
  inScratch(async (folder) => {
    mustRun(ROOT, 'pack', `--pack-destination=${folder}`)
    const [tarball = ''] = readdirSync(folder)
    await installAndTry(join(folder, 'from-tarball'), join(folder, tarball))
    await installAndTry(join(folder, 'from-git'), '--install-links', `git+${pathToFileURL(join(ROOT, '.')).href}`)
  }),
)
