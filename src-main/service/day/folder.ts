import { join, parse } from 'node:path'
import { z } from 'zod'
import { prepareFolder, writeInFolder } from '#main/outside/folders.ts'
import { rehearsalPrefix } from '#main/papers/file-names.ts'
import type { MadeFile } from '#main/papers/render/job.ts'
import type { OpenVenue } from '../open-venue.ts'

export const FOLDER_SETTING = 'reports-folder'

export function reportsFolderOf({ settings, stored }: OpenVenue): string {
  const { dir, name } = parse(stored.path)
  return settings.get(FOLDER_SETTING, z.string()) ?? join(dir, `${name}-reports`)
}

/** It is remembered only if it can be written. */
export async function chooseReportsFolder(venue: OpenVenue, folder: string): Promise<void> {
  await prepareFolder(folder)
  if (venue.isClosed) return
  venue.settings.set(FOLDER_SETTING, folder)
  venue.touch()
}

/** What may be put on the web goes to a folder of its own, apart from each date's papers, which name members. */
export const PUBLIC = 'public'

export const subfolderOf = (venue: OpenVenue, name: string): string =>
  join(reportsFolderOf(venue), rehearsalPrefix(venue.state) + name)

export async function writeFiles(venue: OpenVenue, name: string, files: MadeFile[]): Promise<void> {
  if (files.length === 0) return
  const subfolder = subfolderOf(venue, name)
  await writeInFolder(
    reportsFolderOf(venue),
    files.map(({ path, bytes }) => ({ path: join(subfolder, path), bytes })),
  )
}
