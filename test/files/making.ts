import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { crc32, deflateRawSync } from 'node:zlib'
import { commandsOf, readTable, refusalsOf } from '#main/files/imports/read-table.ts'
import { Problem } from '#shared/problem.ts'
import type { ImportKind } from '#shared/files/reading.ts'

export const fixturePath = (name: string) => join(import.meta.dirname, 'fixtures', name)
export const fixture = (name: string) => readFileSync(fixturePath(name))

export function singleByte(text: string, encoding = 'windows-1250') {
  const letters = new TextDecoder(encoding).decode(Uint8Array.from({ length: 256 }, (_, byte) => byte))
  return Buffer.from(Array.from(text, (letter) => letters.indexOf(letter)))
}

/** The commands that a file means, or what its user is told in English. */
export function read(kind: ImportKind | undefined, file: string | Buffer, sheet?: string) {
  try {
    const reading = readTable(Buffer.from(file), { kind, sheet })
    const refusals = refusalsOf(reading).map(({ finished }) => finished.en)
    return refusals.length > 0 ? refusals.join('\n') : commandsOf(reading)
  } catch (error) {
    if (error instanceof Problem) return error.message
    throw error
  }
}

/** `claimed` is the size that the archive declares for every part, if it lies. */
export function zip(parts: Record<string, string | Buffer>, claimed?: number) {
  const [files, directory]: [Buffer[], Buffer[]] = [[], []]
  let offset = 0
  for (const [name, content] of Object.entries(parts)) {
    const bytes = Buffer.from(content)
    const packed = deflateRawSync(bytes, { level: 1 })
    const facts = Buffer.alloc(26)
    facts.writeUInt16LE(8, 4)
    facts.writeUInt32LE(crc32(bytes), 10)
    facts.writeUInt32LE(packed.length, 14)
    facts.writeUInt32LE(claimed ?? bytes.length, 18)
    facts.writeUInt16LE(name.length, 22)
    const place = Buffer.alloc(14)
    place.writeUInt32LE(offset, 10)
    files.push(Buffer.from('PK\x03\x04'), facts, Buffer.from(name), packed)
    directory.push(Buffer.from('PK\x01\x02\0\0'), facts, place, Buffer.from(name))
    offset += 30 + name.length + packed.length
  }
  const end = Buffer.alloc(22)
  end.write('PK\x05\x06')
  end.writeUInt32LE(offset, 16)
  return Buffer.concat([...files, ...directory, end])
}

/** A cell is text, a number, or its own XML. Style 1 is a date. */
export type MadeCell = string | number | { xml: string }

export function sheetXml(rows: MadeCell[][]) {
  const cell = (value: MadeCell) =>
    typeof value === 'object'
      ? value.xml
      : typeof value === 'number'
        ? `<c><v>${value}</v></c>`
        : `<c t="inlineStr"><is><t>${value.replaceAll('&', '&amp;').replaceAll('<', '&lt;')}</t></is></c>`
  const body = rows.map((row, index) => `<row r="${index + 1}">${row.map(cell).join('')}</row>`)
  return `<worksheet><sheetData>${body.join('')}</sheetData></worksheet>`
}

export function workbookParts(sheets: Record<string, MadeCell[][] | string>, properties = '') {
  const all = Object.entries(sheets)
  const links = all.map((_, index) => `<Relationship Id="r${index}" Type="x/worksheet" Target="s${index}.xml"/>`)
  return {
    'xl/workbook.xml': `<workbook><workbookPr ${properties}/>${all.map(([name], index) => `<sheet name="${name}" r:id="r${index}"/>`).join('')}</workbook>`,
    'xl/_rels/workbook.xml.rels': `<all>${links.join('')}<Relationship Id="s" Type="x/styles" Target="/xl/styles.xml"/></all>`,
    'xl/styles.xml': '<styles><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/></cellXfs></styles>',
    ...Object.fromEntries(
      all.map(([, rows], index) => [`xl/s${index}.xml`, typeof rows === 'string' ? rows : sheetXml(rows)]),
    ),
  }
}

export const workbook = (...args: Parameters<typeof workbookParts>) => zip(workbookParts(...args))
