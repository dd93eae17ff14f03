import { readCodes } from '#main/files/scans/split.ts'
import { readFromDisk } from '#main/files/tables/from-disk.ts'
import { checkScanSize } from '#shared/files/limits.ts'
import { parseCode } from '#shared/forms/code.ts'
import { commandOf } from '#shared/forms/command.ts'
import { m } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'
import type { Terminal } from './terminal.ts'

const REHEARSAL = m(
  'Page {page} is a rehearsal’s form: it does not count in a live venue.',
  'Strona {page} to formularz z próby: na prawdziwej giełdzie się nie liczy.',
)
const UNSOUND = m(
  'Page {page} has a code that is wrong, or is of a newer Parkiet. Read the paper itself.',
  'Strona {page} ma kod błędny albo z nowszej wersji Parkietu. Odczytaj sam dokument.',
)

export async function readForms(file: string, terminal: Terminal): Promise<void> {
  const texts = await readCodes(await readFromDisk(file, checkScanSize))
  for (const [index, text] of texts.entries()) {
    const page = index + 1
    const code = text === null ? null : parseCode(text)
    if (text !== null && !code) terminal.tell(sentence(UNSOUND, { page }))
    if (code?.rehearsal) terminal.tell(sentence(REHEARSAL, { page }))
    terminal.print(JSON.stringify({ page, ...(code && commandOf(code)) }))
  }
}
