// Runs before anything is installed, on any Node from 20, so it imports only Node's own modules.
import { spawn, spawnSync } from 'node:child_process'
import { existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { constants, homedir } from 'node:os'
import { delimiter, dirname, join } from 'node:path'

const MAJOR = 24
/** On Windows, the `rmSync` of early 24s and 25s crashes or does nothing on a path such as C:\Users\Michał. */
const NEEDED = `${MAJOR}.15`
const LEAST_MINOR = new Map([
  [MAJOR, 15],
  [25, 9],
])
const WINDOWS = process.platform === 'win32'

/** @type {(version: string) => boolean} */
function isNewEnough(version) {
  const [major = 0, minor = 0] = version.replace('v', '').split('.').map(Number)
  return major >= MAJOR && minor >= (LEAST_MINOR.get(major) ?? 0)
}

/** @type {(binary: string) => boolean} */
const willDo = (binary) => isNewEnough(spawnSync(binary, ['--version'], { encoding: 'utf8' }).stdout ?? '')

/** @returns {string} */
export function cacheFolder() {
  const { XDG_CACHE_HOME, LOCALAPPDATA } = process.env
  const usual = process.platform === 'darwin' ? join(homedir(), 'Library', 'Caches') : join(homedir(), '.cache')
  // %LOCALAPPDATA%\Parkiet holds the venues, and nobody must take it for a cache to delete.
  return LOCALAPPDATA && !XDG_CACHE_HOME
    ? join(LOCALAPPDATA, 'parkiet-cache')
    : join(XDG_CACHE_HOME || usual, 'parkiet')
}

/**
 * Runs the npm that started us, or else the one on the PATH.
 * @param {string[]} args free of spaces, since Windows may need a shell
 * @param {import('node:child_process').SpawnSyncOptions} options
 * @returns {boolean} whether it succeeded
 */
export function npm(args, options) {
  const script = process.env.npm_execpath
  const run = script?.endsWith('npm-cli.js')
    ? spawnSync(process.execPath, [script, ...args], options)
    : spawnSync(['npm', ...args].join(' '), { ...options, shell: true })
  return run.status === 0
}

/** Each puts a Node in an empty folder, and returns where its binary should then be. @type {((folder: string) => string)[]} */
const SOURCES = [
  (folder) => {
    const prefix = join(folder, 'conda')
    spawnSync('micromamba', ['create', '-y', '-p', prefix, '-c', 'conda-forge', `nodejs>=${NEEDED},<${MAJOR + 1}`], {
      stdio: 'ignore',
    })
    return join(prefix, WINDOWS ? 'node.exe' : 'bin/node')
  },
  (folder) => {
    const manifest = { dependencies: { node: `^${NEEDED}.0` }, allowScripts: { node: true } }
    writeFileSync(join(folder, 'package.json'), JSON.stringify(manifest))
    // Inside a global install, npm hands down settings that would send this one elsewhere.
    npm(['install', '--global=false', '--prefix=.', '--ignore-scripts=false'], { cwd: folder, stdio: 'ignore' })
    return join(folder, 'node_modules/node/bin', WINDOWS ? 'node.exe' : 'node')
  },
]

/** @type {(en: string, pl: string) => void} */
function tell(en, pl) {
  console.error(new Intl.DateTimeFormat().resolvedOptions().locale.startsWith('pl') ? pl : en)
}

/** @returns {string | undefined} */
function cachedNode() {
  const cache = cacheFolder()
  const pointer = join(cache, `node-${MAJOR}.txt`)
  const kept = existsSync(pointer) ? readFileSync(pointer, 'utf8') : ''
  if (existsSync(kept) && willDo(kept)) return kept
  tell(`Fetching Node ${NEEDED} into ${cache}, once…`, `Jednorazowe pobieranie Node ${NEEDED} do ${cache}…`)
  for (const install of SOURCES) {
    let folder
    try {
      mkdirSync(cache, { recursive: true })
      folder = mkdtempSync(join(cache, `node-${MAJOR}-`))
    } catch {
      return undefined
    }
    const binary = install(folder)
    if (willDo(binary)) {
      // The pointer appears last and whole, so an interrupted or simultaneous install is never used half-done.
      writeFileSync(join(folder, 'pointer'), binary)
      renameSync(join(folder, 'pointer'), pointer)
      return binary
    }
    rmSync(folder, { recursive: true, force: true })
  }
  return undefined
}

/** @type {(node: string) => void} */
function relaunch(node) {
  const env = { ...process.env }
  const path = Object.keys(env).find((name) => name.toUpperCase() === 'PATH') ?? 'PATH'
  env[path] = `${dirname(node)}${delimiter}${env[path] ?? ''}`
  const child = spawn(node, process.argv.slice(1), { env, stdio: ['inherit', 'inherit', 'inherit', 'ipc'] })
  for (const signal of /** @type {const} */ (['SIGINT', 'SIGTERM', 'SIGHUP'])) {
    // On Windows a signal kills outright, which would leave the child no time to close its venue.
    process.on(signal, () => (WINDOWS ? child.connected && child.disconnect() : child.kill(signal)))
  }
  child.on('error', (error) => {
    tell(`${node} cannot be run: ${error.message}.`, `Nie można uruchomić ${node}: ${error.message}.`)
    process.exit(2)
  })
  child.on('exit', (code, signal) => process.exit(signal ? 128 + constants.signals[signal] : code))
}

/** Without this, killing a launcher would leave the market running unseen. @returns {void} */
function endWithParent() {
  if (!process.send) return
  const end = () => process.emit('SIGTERM', 'SIGTERM') || process.exit(128 + constants.signals.SIGTERM)
  if (!process.connected) end()
  process.once('disconnect', end)
  process.channel?.unref()
}

/**
 * Calls `main` if this Node is new enough; otherwise runs the same script again on one that is.
 * @param {() => Promise<void>} main
 * @returns {Promise<void>}
 */
export async function onNewEnoughNode(main) {
  endWithParent()
  if (isNewEnough(process.versions.node)) return main()
  const node = cachedNode()
  if (node) return relaunch(node)
  tell(
    `Parkiet needs Node ${NEEDED} or later and could not fetch it; install it from https://nodejs.org.`,
    `Parkiet wymaga Node ${NEEDED} lub nowszego, a nie udało się go pobrać; zainstaluj go z https://nodejs.org.`,
  )
  process.exitCode = 2
}
