import { Argument, type Command } from 'commander'
import { IMPORT_KINDS, type ImportKind } from '#shared/files/reading.ts'
import { Problem } from '#shared/problem.ts'
import { m } from '#shared/text/message.ts'
import type { Terminal } from '../terminal.ts'

const DESCRIPTION = m(
  'Prints the scenario commands that a CSV or XLSX file means, one per row, or nothing at all if a row is wrong. For a scan of forms, prints each page’s number and what its code says.',
  'Wypisuje polecenia scenariusza zapisane w pliku CSV lub XLSX, po jednym na wiersz, albo nic, jeśli któryś wiersz jest błędny. Dla skanu formularzy (forms) wypisuje numer każdej strony i treść jej kodu.',
)
const KIND = m('what the file holds', 'co zawiera plik')
const FILE = m(
  'a CSV, TXT or XLSX file, or for forms a TIFF, PDF, PNG or JPEG; “-” is standard input',
  'plik CSV, TXT albo XLSX, a dla formularzy TIFF, PDF, PNG albo JPEG; „-” oznacza standardowe wejście',
)
const SHEET = m(
  'the sheet to read, if several hold such a table',
  'arkusz do wczytania, jeśli taką tabelę zawiera kilka',
)
const SEVERAL_SHEETS = m(
  'Several sheets hold such a table: {sheets}. Choose one with --sheet.',
  'Taką tabelę zawiera kilka arkuszy: {sheets}. Wybierz jeden opcją --sheet.',
)
const NOTHING_READ = m(
  'Nothing was read from {file}: {complete, select, true {} other {at least }}{count, plural, one {# row is} other {# rows are}} wrong.',
  'Niczego nie wczytano z {file}: {complete, select, true {} other {co najmniej }}{count, plural, one {# wiersz jest błędny} few {# wiersze są błędne} many {# wierszy jest błędnych} other {# wiersza jest błędne}}.',
)

const LINES_AT_ONCE = 5000

async function read(kind: ImportKind, file: string, sheet: string | undefined, terminal: Terminal): Promise<void> {
  const { readTableFile } = await import('#main/files/tables/from-disk.ts')
  const { commandsOf, readTable, refusalsOf } = await import('#main/files/imports/read-table.ts')
  const reading = readTable(await readTableFile(file), { kind, sheet })
  const { source, rows, complete } = reading
  if (source.format === 'xlsx' && source.sheets.length > 1 && sheet === undefined) {
    throw new Problem(SEVERAL_SHEETS, { sheets: source.sheets.join(', ') })
  }
  for (const said of [...refusalsOf(reading), ...reading.warnings]) terminal.tell(said)
  const count = rows.filter(({ outcome }) => outcome === 'wrong').length
  if (count > 0) throw new Problem(NOTHING_READ, { file, count, complete: String(complete) })

  const commands = commandsOf(reading)
  for (let start = 0; start < commands.length; start += LINES_AT_ONCE) {
    terminal.print(
      commands
        .slice(start, start + LINES_AT_ONCE)
        .map((command) => JSON.stringify(command))
        .join('\n'),
    )
    await terminal.drain()
  }
}

export function define(command: Command, terminal: Terminal): void {
  const { t } = terminal
  command
    .description(t(DESCRIPTION))
    .addArgument(new Argument('<kind>', t(KIND)).choices([...IMPORT_KINDS, 'forms']))
    .argument('<file>', t(FILE))
    .option('--sheet <name>', t(SHEET))
    .action(async (kind: ImportKind | 'forms', file: string, { sheet }: { sheet?: string }) =>
      kind === 'forms'
        ? (await import('../read-forms.ts')).readForms(file, terminal)
        : read(kind, file, sheet, terminal),
    )
}
