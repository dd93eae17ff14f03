import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { npm } from '../../bin/node-runtime.js'
import { ROOT, SetupError } from './project.js'

/** @returns {boolean} whether node_modules holds the locked version of every package that all platforms need */
function isInstalled() {
  /** @type {{ packages: Record<string, { version?: string, optional?: boolean }> }} */
  const lock = JSON.parse(readFileSync(join(ROOT, 'package-lock.json'), 'utf8'))
  return Object.entries(lock.packages).every(([path, { version, optional }]) => {
    if (path === '' || optional) return true
    const manifest = join(ROOT, path, 'package.json')
    return existsSync(manifest) && JSON.parse(readFileSync(manifest, 'utf8')).version.replace(/^v/, '') === version
  })
}

/** @returns {void} */
export function installIfStale() {
  if (isInstalled()) return
  console.error('Installing Parkiet’s packages…')
  // No package needs its install script, and ours would call this again. The rest undoes what `npm install -g` hands down.
  const args = ['ci', '--include=dev', '--ignore-scripts', '--global=false', '--prefix=.', '--dry-run=false']
  if (!npm([...args, '--no-audit', '--no-fund', '--loglevel=error'], { cwd: ROOT, stdio: ['ignore', 2, 2] })) {
    throw new SetupError('The packages could not be installed; the messages above say why.')
  }
}
