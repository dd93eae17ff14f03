import { spawnSync } from 'node:child_process'

/** @type {(...args: string[]) => boolean} */
function apt(...args) {
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' }
  return spawnSync('apt-get', args, { env, stdio: ['ignore', 'ignore', 2] }).status === 0
}

/**
 * Only root can. It stops at the first set of packages that installs.
 * @type {(...choices: string[][]) => boolean}
 */
export function installFromDebian(...choices) {
  if (process.getuid?.() !== 0) return false
  return apt('update') && choices.some((names) => apt('install', '-y', '--no-install-recommends', ...names))
}
