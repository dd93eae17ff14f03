import { decode } from '#main/files/tables/decode.ts'
import type { RecordCommand } from '#shared/amendments/transfer.ts'
import { printTerms } from '#shared/commands/amendments.ts'
import { isObject, readCommand } from '#shared/commands/read.ts'
import { AMENDMENT_FILE_LIMITS, checkAmendmentFileSize } from '#shared/files/amendment-limits.ts'
import { Problem } from '#shared/problem.ts'
import { tellScenarioRefusal } from '#shared/refusals/index.ts'
import { m } from '#shared/text/message.ts'

const TEXT = {
  none: m('The file holds no amendment.', 'W pliku nie ma żadnej zmiany zasad.'),
  tooMany: m(
    'The file has more than {most} amendments. Split it into smaller files.',
    'Plik ma więcej niż {most} zmian zasad. Podziel go na mniejsze pliki.',
  ),
  other: m(
    'Line {line} is no whole amendment. Choose a file that “Save to a file” wrote: it has one amendment on each line.',
    'Wiersz {line} nie jest całą zmianą zasad. Wybierz plik utworzony poleceniem „Zapisz do pliku”: każdy jego wiersz to jedna zmiana.',
  ),
  wrong: m('Line {line}: {cause}', 'Wiersz {line}: {cause}'),
  twice: m(
    'Line {line}: an earlier line has the id “{id}” too.',
    'Wiersz {line}: identyfikator „{id}” ma już jeden z wcześniejszych wierszy.',
  ),
}

function parsed(json: string): unknown {
  try {
    return JSON.parse(json)
  } catch {
    return null
  }
}

function readLine(json: string, line: number): RecordCommand {
  const input = parsed(json)
  if (!isObject(input)) throw new Problem(TEXT.other, { line })
  const read = readCommand(input)
  if (!('cmd' in read) && input.cmd === 'amendment.record')
    throw new Problem(TEXT.wrong, { line, cause: tellScenarioRefusal(read) })
  if (!('cmd' in read) || read.cmd !== 'amendment.record') throw new Problem(TEXT.other, { line })
  // These belong to a scenario's own clock and checks.
  const { at: _at, expect: _expect, ...command } = read
  return { ...command, set: printTerms(command.set) }
}

/** The lines that `printAmendments` writes; blank ones and those that start with `#` are skipped. */
export function readAmendmentFile(bytes: Buffer): RecordCommand[] {
  checkAmendmentFileSize(bytes.length)
  const commands = new Map<string, RecordCommand>()
  for (const [index, text] of decode(bytes).text.split('\n').entries()) {
    const json = text.trim()
    if (json === '' || json.startsWith('#')) continue
    const command = readLine(json, index + 1)
    if (commands.has(command.id)) throw new Problem(TEXT.twice, { line: index + 1, id: command.id })
    const most = AMENDMENT_FILE_LIMITS.amendments
    if (commands.set(command.id, command).size > most) throw new Problem(TEXT.tooMany, { most })
  }
  if (commands.size === 0) throw new Problem(TEXT.none)
  return [...commands.values()]
}
