import { checkTableSize, EMPTY_FILE } from '#shared/files/limits.ts'
import type { Separator } from '#shared/files/reading.ts'
import { Problem } from '#shared/problem.ts'
import { m } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'
import { SIGNATURE_NAMES, signatureOf } from '../signature.ts'
import { decode } from './decode.ts'
import { delimitedSheets } from './delimited.ts'
import type { Sheet } from './sheet.ts'
import { workbookSheets } from './workbook.ts'

export type TableFile =
  | { format: 'text'; encoding: string; sheets: (Sheet & { separator: Separator })[] }
  | { format: 'xlsx'; sheets: { name: string; open(): Sheet }[] }

const NOT_A_TABLE = m(
  'This is {what}, not a table. Parkiet reads tables from CSV, TXT and XLSX files.',
  'To {what}, a nie tabela. Parkiet czyta tabele z plików CSV, TXT i XLSX.',
)
const OLD_WORKBOOK = m(
  'This is a workbook in the old Excel 97–2003 format (XLS). Open it in Excel and save it as XLSX or CSV.',
  'To skoroszyt w starym formacie Excela 97–2003 (XLS). Otwórz go w Excelu i zapisz jako XLSX albo CSV.',
)
const PROTECTED = m(
  'The workbook is protected by a password. Save a copy without one.',
  'Skoroszyt jest chroniony hasłem. Zapisz kopię bez hasła.',
)
const MARKUP = m(
  'This is an HTML or XML file, whatever its name says. Open it in Excel and save it as XLSX or CSV.',
  'To plik HTML albo XML, niezależnie od nazwy. Otwórz go w Excelu i zapisz jako XLSX albo CSV.',
)
const BINARY = m('a binary file', 'plik binarny')
const WORD = m('a Word document', 'dokument Worda')
const MAIL = m('an Outlook message', 'wiadomość programu Outlook')

/** Office's old container lists its streams by name, in UTF-16. */
function officeProblem(bytes: Buffer): Problem {
  const holds = (stream: string): boolean => bytes.includes(stream, 0, 'utf16le')
  if (holds('__substg1.0_')) return new Problem(NOT_A_TABLE, { what: sentence(MAIL) })
  if (holds('EncryptedPackage')) return new Problem(PROTECTED)
  return holds('WordDocument') ? new Problem(NOT_A_TABLE, { what: sentence(WORD) }) : new Problem(OLD_WORKBOOK)
}

export function openTable(bytes: Buffer): TableFile {
  checkTableSize(bytes.length)
  const signature = signatureOf(bytes)
  if (signature === 'zip') return { format: 'xlsx', sheets: workbookSheets(bytes) }
  if (signature === 'office') throw officeProblem(bytes)
  if (signature) throw new Problem(NOT_A_TABLE, { what: sentence(SIGNATURE_NAMES[signature]) })
  // oxlint-disable-next-line no-control-regex
  const controls = bytes.toString('latin1', 0, 4096).match(/[\x02-\x08\x0e-\x19]/g)?.length ?? 0
  if (controls > 16 && !bytes.subarray(0, 16).includes(0)) throw new Problem(NOT_A_TABLE, { what: sentence(BINARY) })

  const { text, encoding } = decode(bytes)
  if (!/\S/.test(text)) throw new Problem(EMPTY_FILE)
  if (/^\s*<(?:\?xml|!doctype|html|table|meta)/i.test(text.slice(0, 1024))) throw new Problem(MARKUP)
  return { format: 'text', encoding, sheets: delimitedSheets(text) }
}
