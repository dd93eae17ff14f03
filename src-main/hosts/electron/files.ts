import { mkdtemp } from 'node:fs/promises'
import { extname, join } from 'node:path'
import { app, dialog, shell, type BrowserWindow } from 'electron'
import { z } from 'zod'
import { writeWhole } from '#main/files/write-file.ts'
import { saveOutside } from '#main/outside/folders.ts'
import { Problem } from '#shared/problem.ts'
import { m } from '#shared/text/message.ts'

/** The system would run a program as readily as it shows a paper. */
const DOCUMENTS = ['.pdf', '.xlsx', '.csv', '.eml', '.txt', '.png', '.jpg', '.jpeg', '.tif', '.tiff']

const NOT_A_DOCUMENT = m(
  '“{name}” is not a kind of file that Parkiet opens; save it instead.',
  'Parkiet nie otwiera plików takich jak „{name}”; zapisz ten plik na dysku.',
)
const NOT_OPENED = m(
  'The system could not open “{name}” ({cause}); save it instead.',
  'System nie zdołał otworzyć pliku „{name}” ({cause}); zapisz go na dysku.',
)

const outgoingFile = z.object({
  name: z.string().transform((name) => name.replaceAll(/[\p{Cc}/\\:*?"<>|]/gu, '-')),
  base64: z.string(),
})

export async function saveFile(window: BrowserWindow, file: unknown): Promise<boolean> {
  const { name, base64 } = outgoingFile.parse(file)
  const extension = extname(name).slice(1)
  const { filePath } = await dialog.showSaveDialog(window, {
    defaultPath: name,
    filters: extension ? [{ name: extension.toUpperCase(), extensions: [extension] }] : [],
    properties: ['createDirectory', 'showOverwriteConfirmation'],
  })
  if (!filePath) return false
  await saveOutside(filePath, Buffer.from(base64, 'base64'))
  return true
}

/** This is also how papers are printed: Electron's own printing has turned PDFs into blank pages. */
export async function openFile(file: unknown): Promise<void> {
  const { name, base64 } = outgoingFile.parse(file)
  if (!DOCUMENTS.includes(extname(name).toLowerCase())) throw new Problem(NOT_A_DOCUMENT, { name })
  const path = join(await mkdtemp(join(app.getPath('temp'), 'parkiet-')), name)
  await writeWhole(path, Buffer.from(base64, 'base64'))
  const cause = await shell.openPath(path)
  if (cause) throw new Problem(NOT_OPENED, { name, cause })
}

export async function chooseFolder(window: BrowserWindow): Promise<string | null> {
  const { filePaths } = await dialog.showOpenDialog(window, { properties: ['openDirectory', 'createDirectory'] })
  return filePaths[0] ?? null
}
