import { existsSync, readFileSync } from 'node:fs'
import { basename, dirname, join, resolve } from 'node:path'
import { orNothing } from '#main/outside/partials.ts'
import { explained } from '#main/store/problems.ts'
import { m } from '#shared/text/message.ts'
import { replaceFile } from '../venue-files.ts'

export const NOT_LIVE = m('{path} holds no live venue.', 'W pliku {path} nie ma giełdy rzeczywistej.')

/** A line of plain text, which an administrator can mend by hand. */
const pointerIn = (dataFolder: string): string => join(dataFolder, 'live-venue.txt')

const usualFileIn = (dataFolder: string): string => join(dataFolder, 'live.parkiet')

export const hasHadLiveVenue = (dataFolder: string): boolean =>
  existsSync(pointerIn(dataFolder)) || existsSync(usualFileIn(dataFolder))

/** The file of this workstation's live venue, if it has ever had one. The file itself may be gone. */
export function liveFileOf(dataFolder: string): string | undefined {
  const pointer = pointerIn(dataFolder)
  const noted = existsSync(pointer) && explained(pointer, () => readFileSync(pointer, 'utf8').trim())
  if (noted) return resolve(dataFolder, noted)
  const usual = usualFileIn(dataFolder)
  return existsSync(usual) ? usual : undefined
}

function noteLiveFile(dataFolder: string, file: string): void {
  const path = resolve(file)
  // A file beside it is noted by its name, so that a copy of the folder never opens the original's venue.
  replaceFile(pointerIn(dataFolder), `${dirname(path) === resolve(dataFolder) ? basename(path) : path}\n`)
}

/** Even the usual file is noted, or its loss would pass unremarked. A full disk must not keep that one from opening. */
export function keepLiveFileNoted(dataFolder: string, file: string): void {
  if (liveFileOf(dataFolder) !== resolve(file)) noteLiveFile(dataFolder, file)
  else if (!existsSync(pointerIn(dataFolder))) orNothing(() => noteLiveFile(dataFolder, file))
}

/** Never the name of a file that is there, however damaged. */
export function newLiveFile(dataFolder: string): string {
  for (let number = 1; ; number++) {
    const file = join(dataFolder, number === 1 ? 'live.parkiet' : `live-${number}.parkiet`)
    if (!existsSync(file) && !existsSync(`${file}-wal`)) return file
  }
}
