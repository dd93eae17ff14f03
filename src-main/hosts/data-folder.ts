import { homedir } from 'node:os'
import { join, resolve } from 'node:path'

function appData({ APPDATA, XDG_CONFIG_HOME }: NodeJS.ProcessEnv): string {
  if (process.platform === 'win32') return APPDATA || join(homedir(), 'AppData', 'Roaming')
  if (process.platform === 'darwin') return join(homedir(), 'Library', 'Application Support')
  return XDG_CONFIG_HOME || join(homedir(), '.config')
}

/** The same for the window and the browser. It is a subfolder, since Chromium fills the app's own with its caches. */
export function dataFolder(env = process.env): string {
  return env.PARKIET_HOME ? resolve(env.PARKIET_HOME) : join(appData(env), 'Parkiet', 'data')
}
