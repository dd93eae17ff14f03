// What can be checked without Electron's binary: electron-builder packs the app around a stand-in for it, which
// runs the packed files with Node when the shipped `parkiet` command tells it to.
import assert from 'node:assert/strict'
import { spawnSync } from 'node:child_process'
// Node 20 has no globSync to import by name, and has to load this file to hand over to a newer one.
import fs, { cpSync, existsSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { buildIfStale } from './setup/build.js'
import { ROOT, runTool } from './setup/project.js'
import { script } from './setup/script.js'
import { inScratch, tryOut } from './setup/try-out.js'

const PLATFORMS = ['win32-x64', 'darwin-arm64', 'darwin-x64', 'linux-x64']

/** Like Electron, it is Node only with this variable. Without it, the real one would open the window. */
const STAND_IN = `#!/bin/sh
[ "$ELECTRON_RUN_AS_NODE" = 1 ] || exit 70
exec "${process.execPath}" "$@"
`

/** @type {(folder: string) => string} */
function pack(folder) {
  const standIn = join(folder, 'electron-stand-in')
  mkdirSync(join(standIn, 'resources'), { recursive: true })
  writeFileSync(join(standIn, 'electron'), STAND_IN, { mode: 0o755 })
  const settings = [`-c.electronDist=${standIn}`, `-c.directories.output=${join(folder, 'dist')}`]
  const env = { ...process.env, NO_UPDATE_NOTIFIER: '1' }
  assert(runTool('electron-builder/cli.js', ['--linux', 'dir', '--x64', ...settings], { env }), 'Packing failed.')
  return join(folder, 'dist/linux-unpacked/resources/app')
}

/** The launcher in a bundle laid out as on macOS, and the paths that Windows' one names. @type {(resources: string, folder: string) => void} */
function checkOtherLaunchers(resources, folder) {
  const { productName, version } = JSON.parse(readFileSync(join(resources, 'app/package.json'), 'utf8'))
  const bundle = join(folder, 'Moje programy', `${productName}.app`, 'Contents')
  cpSync(join(resources, 'bin'), join(bundle, 'Resources/bin'), { recursive: true })
  symlinkSync(join(resources, 'app'), join(bundle, 'Resources/app'))
  mkdirSync(join(bundle, 'MacOS'))
  writeFileSync(join(bundle, 'MacOS', productName), STAND_IN, { mode: 0o755 })
  /** @type {(...args: string[]) => import('node:child_process').SpawnSyncReturns<string>} */
  const parkiet = (...args) => spawnSync(join(bundle, 'Resources/bin/parkiet'), args, { encoding: 'utf8' })
  assert.equal(parkiet('--version').stdout.trim(), version)
  const refused = parkiet('two words')
  assert.deepEqual([refused.status, refused.stderr.includes('two words')], [2, true])
  console.log('  starts from a macOS bundle, and passes on arguments and the exit code')

  const batch = readFileSync(join(resources, 'bin/parkiet.cmd'), 'utf8')
  const named = Array.from(batch.matchAll(/"%~dp0(.+?)"/g), ([, path = '']) =>
    join(resources, 'bin', ...path.split('\\')),
  )
  assert.deepEqual(named, [join(resources, `../${productName}.exe`), join(resources, 'app/out/main/cli.js')])
  assert.match(batch, /^set ELECTRON_RUN_AS_NODE=1\r?$/m)
  console.log('  has a parkiet.cmd that names the right files; it is read here, not run')
}

/** The build puts the manual's text into a script, and its pictures beside it. @type {(app: string) => void} */
function checkManual(app) {
  const assets = fs.globSync(join(app, 'out/renderer/assets/*.{js,png}')).map((path) => readFileSync(path))
  const files = fs.globSync('docs/manual/**/*.{md,png}', { cwd: ROOT })
  const missing = files.filter((path) => {
    const content = readFileSync(join(ROOT, path))
    if (path.endsWith('.png')) return !assets.some((asset) => asset.equals(content))
    // Only signs that a script does not escape.
    const passages = content.toString().match(/[\p{L} ,.]{40,}/gu) ?? [path]
    return !assets.some((asset) => passages.every((passage) => asset.includes(passage)))
  })
  assert(files.length > 0, 'There is no manual in docs/manual.')
  assert.deepEqual(missing, [], 'Part of the manual is missing from the package.')
  console.log(`  has the manual's ${files.length} pages and pictures`)
}

await script(() =>
  inScratch(async (folder) => {
    buildIfStale()
    const app = pack(folder)
    const workers = fs.globSync('**/*.worker.ts', { cwd: join(ROOT, 'src-main') })
    const needed = [
      JSON.parse(readFileSync(join(app, 'package.json'), 'utf8')).main,
      ...fs.globSync('{out/{main,preload,renderer}/**,resources/**}', { cwd: ROOT }),
      ...workers.map((path) => `out/main/${path.replace(/ts$/, 'js')}`),
      ...PLATFORMS.map((platform) => `node_modules/better-sqlite3/prebuilds/${platform}.node`),
      'node_modules/@embedpdf/pdfium/dist/pdfium.wasm',
      'node_modules/@imagemagick/magick-wasm/dist/x86/magick.wasm',
      'node_modules/zxing-wasm/dist/reader/zxing_reader.wasm',
      'out/preload/preload.cjs',
    ]
    const isPacked = (/** @type {string} */ path) => existsSync(join(app, path))
    assert.deepEqual(
      needed.filter((path) => !isPacked(path)),
      [],
      'Files are missing from the package.',
    )
    assert.deepEqual(['src-main', 'test', 'node_modules/electron', 'node_modules/vitest'].filter(isPacked), [])
    console.log(`The packed app has the ${needed.length} files and folders that were looked for, and its command`)
    // Through a link, as when it is put on the PATH.
    symlinkSync('dist/linux-unpacked/resources/bin/parkiet', join(folder, 'parkiet'))
    await tryOut(join(folder, 'parkiet'), folder)
    checkManual(app)
    checkOtherLaunchers(join(app, '..'), folder)
  }),
)
