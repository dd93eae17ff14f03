import { spawnSync } from 'node:child_process'
import { installFromDebian } from './debian.js'

/** What `test/support/fax.sh` runs, with each program's Debian package. */
const TOOLS = { pdftoppm: 'poppler-utils', convert: 'imagemagick', tiffcp: 'libtiff-tools' }

/** @returns {void} */
export function ensureFaxTools() {
  const missing = Object.entries(TOOLS).flatMap(([program, name]) => (spawnSync(program, ['-h']).error ? name : []))
  if (missing.length === 0 || installFromDebian(missing)) return
  console.error(`The tests that fax a form will fail without: ${missing.join(', ')}.`)
}
