import { createHash } from 'node:crypto'
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { ROOT, runTool, SetupError } from './project.js'

const INPUTS = [
  'src-main',
  'src-renderer',
  'src-shared',
  'resources',
  'docs',
  'electron.vite.config.ts',
  'package.json',
  'package-lock.json',
  'tsconfig.json',
]
const STAMP = join(ROOT, 'out', 'sources.sha256')

/**
 * By content, since a checkout or a rebase changes the files' times.
 * @returns {string}
 */
function fingerprint() {
  const hash = createHash('sha256')
  /** @param {string} name */
  const add = (name) => {
    const path = join(ROOT, name)
    if (statSync(path).isFile()) hash.update(`${name}\0`).update(readFileSync(path))
    else for (const entry of readdirSync(path).sort()) add(`${name}/${entry}`)
  }
  INPUTS.filter((name) => existsSync(join(ROOT, name))).forEach(add)
  return hash.digest('hex')
}

/** @returns {void} */
export function buildIfStale() {
  const sources = fingerprint()
  if (existsSync(STAMP) && readFileSync(STAMP, 'utf8') === sources) return
  console.error('Building Parkiet…')
  rmSync(STAMP, { force: true })
  // Under a test runner NODE_ENV is `test`, which would bundle React's development build.
  const env = { ...process.env, NODE_ENV: 'production' }
  if (!runTool('electron-vite/bin/electron-vite.js', ['build', '--logLevel', 'warn'], { env })) {
    throw new SetupError('The build failed; the messages above say why.')
  }
  writeFileSync(STAMP, sources)
}
