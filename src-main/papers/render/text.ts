import { formatClock, formatDate, formatDateTime, formatNumber, formatVolume } from '#shared/text/format.ts'
import { m, type Language } from '#shared/text/message.ts'
import { formatValue, translate } from '#shared/text/translate.ts'
import { dateOf, printTimeOfDay, timeOfDayOf } from '#shared/time.ts'
import type { Block, Cell, PaperDocument, Table, Text } from '../document.ts'

export const REHEARSAL = m('REHEARSAL', 'PRÓBA')
export const NO_ROWS = m('None.', 'Brak.')
const PREPARED = m('Prepared {at}', 'Sporządzono {at}')
const AS_IT_STOOD = m('As it stood on {at}', 'Według stanu z {at}')

/** Control characters have no glyph and no place in XML; a line break is kept. */
const printable = (text: string): string =>
  text.replaceAll(/\r\n?|[\u2028\u2029]/g, '\n').replaceAll(/[^\P{Cc}\n]/gu, ' ')

/** A cell as a page shows it. */
export function show(language: Language, cell: Cell): string {
  if (cell === null) return '-'
  if (typeof cell === 'number') return formatNumber(language, cell)
  if (typeof cell === 'string') return printable(cell)
  if ('en' in cell) return translate(language, cell)
  if ('volume' in cell) return formatVolume(language, cell.volume)
  if ('serial' in cell) return String(cell.serial)
  if ('percent' in cell) return `${cell.percent.toFixed(2).replace('.', language === 'pl' ? ',' : '.')}%`
  if ('clock' in cell) return formatClock(cell.clock)
  if ('timestamp' in cell) return `${formatDate(dateOf(cell.timestamp))} ${printTimeOfDay(timeOfDayOf(cell.timestamp))}`
  return printable(formatValue(language, cell))
}

const has = (cell: Cell, keys: string[]): boolean =>
  typeof cell === 'object' && cell !== null && keys.some((key) => key in cell)

/** Figures stand to the right; neither they nor times are ever wrapped. */
export type ColumnKind = 'figure' | 'time' | 'words'

export function columnKinds(table: Table): ColumnKind[] {
  return table.columns.map((_, index) => {
    if (table.rows.every((row) => row[index] === '')) return 'words'
    const cells = table.rows.map((row) => row[index] ?? null).filter((cell) => cell !== null && cell !== '')
    if (cells.every((cell) => typeof cell === 'number' || has(cell, ['money', 'volume', 'serial', 'percent']))) {
      return 'figure'
    }
    return cells.every((cell) => has(cell, ['date', 'time', 'dateTime', 'clock', 'timestamp'])) ? 'time' : 'words'
  })
}

export const pageBlocks = (document: PaperDocument): Block[] =>
  document.blocks.filter((block) => block.type !== 'table' || block.only !== 'sheets')

const sheetHeading = (heading: Text): Text =>
  typeof heading === 'object' && 'inSheets' in heading ? heading.inSheets : heading

export const sheetTables = (document: PaperDocument): Table[] =>
  document.blocks
    .filter((block): block is Table => block.type === 'table' && block.only !== 'pages')
    .map((table) => ({ ...table, columns: table.columns.map(sheetHeading) }))

export const preparedLine = (language: Language, { origin }: PaperDocument): string =>
  origin ? translate(language, origin.isPast ? AS_IT_STOOD : PREPARED, { at: formatDateTime(origin.at) }) : ''

export const escapeMarkup = (text: string): string =>
  text.replaceAll(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`)
