import { existsSync } from 'node:fs'
import { homedir } from 'node:os'
import { join, resolve } from 'node:path'
import { hasHadLiveVenue } from '#main/service/live/live-file.ts'

/** A subfolder, since Chromium fills the app's own with its caches. */
const dataIn = (appData: string): string => join(appData, 'Parkiet', 'data')

/** In a domain %APPDATA% roams, or lies on a share, so it is used only if the data is there already. */
function onWindows({ APPDATA, LOCALAPPDATA }: NodeJS.ProcessEnv): string {
  const local = dataIn(LOCALAPPDATA || join(homedir(), 'AppData', 'Local'))
  const both = [local, dataIn(APPDATA || join(homedir(), 'AppData', 'Roaming'))]
  // A start while the share was away leaves a local folder behind, which must not hide the live venue.
  return both.find(hasHadLiveVenue) ?? both.find((folder) => existsSync(folder)) ?? local
}

/** The same for the window and the browser. */
export function dataFolder(env = process.env, platform = process.platform): string {
  if (env.PARKIET_HOME) return resolve(env.PARKIET_HOME)
  if (platform === 'win32') return onWindows(env)
  if (platform === 'darwin') return dataIn(join(homedir(), 'Library', 'Application Support'))
  return dataIn(env.XDG_CONFIG_HOME || join(homedir(), '.config'))
}
