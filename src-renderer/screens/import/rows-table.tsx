import type { ReactNode } from 'react'
import {
  Badge,
  capitalised,
  DataTable,
  Money,
  TableQuantity,
  useScaleOf,
  useT,
  type Column,
  type Scale,
} from '#renderer/kit/index.ts'
import {
  FIGURE_FIELDS,
  HEADERS,
  KIND_FIELDS,
  type Field,
  type SkipReason,
  type TableReading,
} from '#shared/files/reading.ts'
import { m, type Message } from '#shared/text/message.ts'
import type { Line } from './plan.ts'
import { readValue } from './read-value.tsx'

const TEXT = {
  rows: m('How each row was read', 'Jak odczytano wiersze'),
  row: m('Row', 'Wiersz'),
  written: m('In the file', 'W pliku'),
  before: m('Until now', 'Dotychczas'),
  outcome: m('Outcome', 'Wynik'),
  column: m('Column {letter}: {cause}', 'Kolumna {letter}: {cause}'),
  refused: m('refused', 'odmowa'),
}
const SKIPPED: Record<SkipReason, Message> = {
  total: m('a total, skipped', 'suma, pominięta'),
  header: m('the header again, skipped', 'powtórzony nagłówek, pominięty'),
  remark: m('a remark, skipped', 'dopisek, pominięty'),
  numbering: m('column numbers, skipped', 'numery kolumn, pominięte'),
  outcome: m('the market’s doing, skipped', 'skutek notowań, pominięty'),
  repeat: m('a repeated row, skipped', 'powtórzony wiersz, pominięty'),
}
const CHANGES = { new: m('new', 'nowy wpis'), changed: m('changes', 'zmiana'), same: m('no change', 'bez zmian') }

/** An order's end is shown with its validity, and its date and time only put it in its place. */
const NOT_SHOWN: readonly Field[] = ['time', 'until']
/** These mean something even where the file has no such column. */
const DEFAULTED: readonly Field[] = ['markets', 'bond', 'accountKind', 'validity']
/** These share a column, one under another, so that a row's outcome stays in sight. */
const STACKS: readonly (readonly Field[])[] = [
  ['name', 'address', 'firm'],
  ['person', 'role'],
  ['rspCode', 'otcCode'],
  ['lei', 'acerCode'],
  ['phone', 'mobile', 'fax', 'email'],
]
const WRAPPED: readonly Field[] = ['name', 'validity', 'address', 'firm', 'person']

const orderKey = ({ member, id }: { member: string; id: string }): string => JSON.stringify([member, id])

interface RowsTableProps {
  reading: TableReading
  lines: readonly Line[]
  /** The line whose command the venue would refuse. */
  refused: Line | undefined
}

export function RowsTable({ reading: { kind, columns }, lines, refused }: RowsTableProps): ReactNode {
  const t = useT()
  const scaleOf = useScaleOf()
  const hasBefore = kind === 'limits' || kind === 'holdings'

  // A row that modifies an order names no instrument, but the row that placed it does.
  const placedIn = new Map(
    lines.flatMap(({ meant }) => (meant?.cmd === 'order.place' ? [[orderKey(meant), meant.instrument]] : [])),
  )
  function scaleIn({ meant }: Line): Scale {
    if (meant?.cmd === 'order.modify') return scaleOf(placedIn.get(orderKey(meant)) ?? '')
    return meant && 'instrument' in meant ? scaleOf(meant.instrument) : {}
  }
  const written = ({ reading }: Line, field: Field): string =>
    reading.cells.filter((text, at) => text !== '' && columns[at]?.field === field).join(' | ')

  function cell(line: Line, field: Field, asWritten = false): ReactNode {
    const text = written(line, field)
    if (line.faults.some(({ column }) => column !== null && columns[column]?.field === field)) {
      return <mark className="import-wrong">{text || '\u00a0'}</mark>
    }
    if (asWritten || line.reading.outcome !== 'read') return <span className="muted">{text}</span>
    return (
      <span title={`${t(TEXT.written)}: ${text}`}>
        {readValue(t, line.meant ?? line.reading.command, field, scaleIn(line))}
      </span>
    )
  }

  function outcome(line: Line): ReactNode {
    if (line === refused) return <Badge tone="danger" label={TEXT.refused} />
    if (line.reading.outcome === 'skipped') return t(SKIPPED[line.reading.why])
    if (line.change === 'same') return <span className="muted">{t(CHANGES.same)}</span>
    if (line.change) return <Badge tone="accent" label={CHANGES[line.change]} />
    return line.faults.map(({ column, cause }, at) => {
      const letter = columns[column ?? -1]?.letter
      return (
        <p key={at} className="import-cause">
          {(letter ? t(TEXT.column, { letter, cause }) : capitalised(t(cause))).replace(/\.?$/, '.')}
        </p>
      )
    })
  }

  function fieldColumns(field: Field): Column<Line>[] {
    const stack = STACKS.find((some) => some.includes(field))?.filter(isShown) ?? []
    if (stack.length > 1) {
      const header = capitalised(stack.map((one) => t(HEADERS[one])).join(', '))
      const cells = (line: Line): ReactNode => stack.map((one) => <div key={one}>{cell(line, one)}</div>)
      return stack[0] === field ? [{ header, wrap: WRAPPED.includes(field), cell: cells }] : []
    }
    const isFigure = FIGURE_FIELDS.includes(field)
    const read: Column<Line> = {
      header: capitalised(t(HEADERS[field])),
      align: isFigure ? 'right' : undefined,
      wrap: WRAPPED.includes(field),
      cell: (line) => (hasBefore && isFigure && line.reading.outcome !== 'read' ? null : cell(line, field)),
    }
    if (!hasBefore || !isFigure) return [read]
    const before = (line: Line): ReactNode =>
      typeof line.before === 'number' ? (
        <TableQuantity value={line.before} {...scaleIn(line)} />
      ) : (
        line.before && <Money value={line.before} />
      )
    return [
      { header: TEXT.written, align: 'right', cell: (line) => cell(line, field, true) },
      read,
      { header: TEXT.before, align: 'right', cell: (line) => <span className="muted">{before(line)}</span> },
    ]
  }

  const isShown = (field: Field): boolean =>
    !NOT_SHOWN.includes(field) &&
    !(kind === 'orders' && field === 'date') &&
    (DEFAULTED.includes(field) || columns.some((column) => column.field === field))
  const fields = KIND_FIELDS[kind].filter(isShown)
  const isWrong = (line: Line): boolean => line.faults.length > 0 || line === refused
  return (
    <DataTable
      label={TEXT.rows}
      virtual
      rows={lines}
      rowKey={({ reading }) => reading.row}
      rowTone={(line) => (isWrong(line) ? 'danger' : line.reading.outcome === 'skipped' ? 'muted' : undefined)}
      empty={null}
      columns={[
        { header: TEXT.row, width: 56, cell: ({ reading }) => <span className="muted">{reading.row}</span> },
        ...fields.flatMap(fieldColumns),
        { header: TEXT.outcome, wrap: lines.some(({ faults }) => faults.length > 0), cell: outcome },
      ]}
    />
  )
}
