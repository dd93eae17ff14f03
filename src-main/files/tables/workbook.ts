import { posix } from 'node:path'
import { Problem } from '#shared/problem.ts'
import { m } from '#shared/text/message.ts'
import { formatsOf } from './number-formats.ts'
import type { Sheet } from './sheet.ts'
import { stringReader, worksheet, type Book } from './worksheet.ts'
import { elements, isSet, walk } from './xml.ts'
import { DAMAGED, Zip } from './zip.ts'

const OTHER_FORMAT = m(
  'This is {format, select, ods {an OpenDocument file (ODS)} xlsb {a binary Excel workbook (XLSB)} docx {a Word document} other {a ZIP archive}}, not an XLSX workbook. {format, select, zip {Unpack it first} other {Save the table as XLSX or CSV}}.',
  'To {format, select, ods {plik OpenDocument (ODS)} xlsb {binarny skoroszyt Excela (XLSB)} docx {dokument Worda} other {archiwum ZIP}}, a nie skoroszyt XLSX. {format, select, zip {Najpierw je rozpakuj} other {Zapisz tabelę jako XLSX albo CSV}}.',
)
const OTHER_FORMATS = { ods: 'content.xml', xlsb: 'xl/workbook.bin', docx: 'word/document.xml' }

/** Strings are parsed as far as the rows read so far need them. */
function sharedStrings(xml: Buffer): Book['sharedString'] {
  const known: string[] = []
  const rest = walk(xml, stringReader('si'))
  return (index) => {
    while (known.length <= index) {
      const next = rest.next()
      if (next.done) break
      known.push(next.value)
    }
    const text = known[index]
    if (text === undefined) throw new Problem(DAMAGED)
    return text
  }
}

function relationsOf(zip: Zip, part: string): { id: string; type: string; path: string }[] {
  const folder = posix.dirname(part)
  const list = posix.join(folder, '_rels', `${posix.basename(part)}.rels`)
  if (!zip.has(list)) return []
  return elements(zip.read(list), 'Relationship').map(({ Id = '', Type = '', Target = '' }) => ({
    id: Id,
    type: posix.basename(Type),
    path: Target.startsWith('/') ? Target : posix.join(folder, Target),
  }))
}

/** The visible sheets of an XLSX file. */
export function workbookSheets(bytes: Buffer): { name: string; open(): Sheet }[] {
  const zip = new Zip(bytes)
  const other = Object.entries(OTHER_FORMATS).find(([, part]) => zip.has(part))?.[0]
  const main = relationsOf(zip, '').find(({ type }) => type === 'officeDocument')?.path ?? 'xl/workbook.xml'
  if (other || !zip.has(main)) throw new Problem(OTHER_FORMAT, { format: other ?? 'zip' })

  const workbook = zip.read(main)
  const relations = relationsOf(zip, main)
  const partOf = (wanted: string): Buffer => {
    const path = relations.find(({ type }) => type === wanted)?.path
    return path === undefined ? Buffer.from('<none/>') : zip.read(path)
  }
  const [calculation = {}] = elements(workbook, 'calcPr')
  const book: Book = {
    formats: formatsOf(partOf('styles')),
    sharedString: sharedStrings(partOf('sharedStrings')),
    from1904: isSet(elements(workbook, 'workbookPr')[0]?.date1904),
    awaitsCalculation:
      isSet(calculation.fullCalcOnLoad) ||
      !isSet(calculation.calcCompleted ?? '1') ||
      !isSet(calculation.calcOnSave ?? '1'),
  }
  return elements(workbook, 'sheet').flatMap((sheet) => {
    const id = Object.entries(sheet).find(([key]) => key.endsWith(':id'))?.[1]
    const part = relations.find((relation) => relation.id === id && relation.type === 'worksheet')
    if (!part || (sheet.state ?? 'visible') !== 'visible') return []
    return [{ name: sheet.name ?? '', open: () => worksheet(zip.read(part.path), book) }]
  })
}
