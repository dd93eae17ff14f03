import { amountInGrosze, printGrosze } from '#shared/money.ts'
import { m } from '#shared/text/message.ts'
import type { Block, Cell, Field, Signature, Table, Text, Tick } from './document.ts'

type Maybe<Item> = Item | false | null | undefined

export const withoutAbsent = <Item>(items: readonly Maybe<Item>[]): Item[] =>
  items.filter((item): item is Item => item !== false && item !== null && item !== undefined)

export const heading = (text: Text): Block => ({ type: 'heading', text })

export const paragraph = (text: Text, tone?: 'strong' | 'small'): Block => ({ type: 'paragraph', text, tone })

export const bullets = (...items: Maybe<Text>[]): Block => ({ type: 'list', items: withoutAbsent(items) })

export const steps = (...items: Maybe<Text>[]): Block => ({ type: 'list', items: withoutAbsent(items), numbered: true })

export const facts = (...pairs: Maybe<[label: Text, value: Cell]>[]): Block => ({
  type: 'facts',
  facts: withoutAbsent(pairs),
})

export const field = (label: Text, value?: Cell, size?: Pick<Field, 'width' | 'lines'>): Field => ({
  label,
  value,
  ...size,
})

/** Boxes to fill in; each argument is one row of them. */
export const fields = (...rows: Maybe<Field[]>[]): Block => ({ type: 'fields', rows: withoutAbsent(rows) })

export const tick = (label: Text, ticked = false): Tick => ({ label, ticked })

/** Tick boxes, one under another. */
export const ticks = (...boxes: Maybe<Tick>[]): Block => ({ type: 'ticks', ticks: withoutAbsent(boxes) })

/** A question, with a few short answers side by side. */
export const choice = (label: Text, ...boxes: Tick[]): Block => ({ type: 'ticks', label, ticks: boxes, inline: true })

export const signatures = (...lines: Signature[]): Block => ({ type: 'signatures', signatures: lines })

export const newPage = (title?: Text, subtitle?: Text): Block => ({ type: 'page', title, subtitle })

export interface Column<Row> {
  title: Text
  cell(row: Row): Cell
  /** Adds the column up, exactly, over the rows that are not struck. For counts, money and volumes. */
  sum?: boolean
}

export const column = <Row>(title: Text, cell: (row: Row) => Cell): Column<Row> => ({ title, cell })

export const summed = <Row>(title: Text, cell: (row: Row) => Cell): Column<Row> => ({ title, cell, sum: true })

const TOTAL = m('Total', 'Razem')

function sumOf(cells: Cell[]): Cell {
  let sum = 0n
  let kind: 'count' | 'money' | 'volume' | null = null
  for (const cell of cells) {
    if (typeof cell === 'number') [kind, sum] = ['count', sum + BigInt(cell)]
    else if (cell === null || typeof cell === 'string') continue
    else if ('volume' in cell) [kind, sum] = ['volume', sum + BigInt(cell.volume)]
    else if ('money' in cell) {
      kind = 'money'
      sum += typeof cell.money === 'string' ? amountInGrosze(cell.money) : BigInt(cell.money)
    }
  }
  if (kind === null) return null
  return kind === 'money' ? { money: printGrosze(sum) } : kind === 'volume' ? { volume: Number(sum) } : Number(sum)
}

export function table<Row>(
  records: readonly Row[],
  wanted: Maybe<Column<Row>>[],
  { struck, ...options }: Pick<Table, 'title' | 'empty' | 'only' | 'shares'> & { struck?: (row: Row) => boolean } = {},
): Table {
  const columns = withoutAbsent(wanted)
  const rows = records.map((record) => columns.map((each) => each.cell(record)))
  const isStruck = records.map((record) => struck?.(record) ?? false)
  const counted = rows.filter((_, index) => !isStruck[index])
  const total = columns.map((each, index): Cell => {
    if (each.sum) return sumOf(counted.map((row) => row[index] ?? null))
    return index === 0 ? TOTAL : ''
  })
  return {
    type: 'table',
    ...options,
    columns: columns.map((each) => each.title),
    rows,
    total: rows.length > 0 && columns.some((each) => each.sum) ? total : undefined,
    struck: isStruck.flatMap((yes, index) => (yes ? [index] : [])),
  }
}
