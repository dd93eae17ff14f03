import type { ReactNode } from 'react'
import {
  Badge,
  capitalised,
  DataTable,
  Money,
  NOTHING,
  Price,
  Quantity,
  SideLabel,
  useInstruments,
  useT,
  type Column,
  type Translator,
} from '#renderer/kit/index.ts'
import {
  HEADERS,
  KIND_FIELDS,
  type Field,
  type RowCommand,
  type SkipReason,
  type TableReading,
} from '#shared/files/reading.ts'
import { formatDate } from '#shared/text/format.ts'
import { m, type Message } from '#shared/text/message.ts'
import { isDate } from '#shared/time.ts'
import type { Unit } from '#shared/vocabulary.ts'
import type { Line } from './plan.ts'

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
  repeat: m('a repeated row, skipped', 'powtórzony wiersz, pominięty'),
}
const CHANGES = { new: m('new', 'nowy wpis'), changed: m('changes', 'zmiana'), same: m('no change', 'bez zmian') }

/** The time is not used at the desk, and an order's end is shown with its validity. */
const NOT_SHOWN: readonly Field[] = ['time', 'until']
const FIGURES: readonly Field[] = ['amount', 'quantity', 'price']

function readValue(t: Translator, command: RowCommand, field: Field, unit: Unit): ReactNode {
  if (command.cmd === 'member.add') {
    const texts: Partial<Record<Field, string>> = { ...command, code: command.id }
    return texts[field] ?? NOTHING
  }
  if (field === 'member') return command.member
  if (command.cmd === 'clearing.limit') return <Money value={command.amount} />
  if (field === 'instrument') return command.instrument
  if (field === 'quantity' || command.cmd === 'clearing.holding')
    return <Quantity value={command.quantity} unit={unit} />
  if (field === 'id') return command.id
  if (field === 'account') return command.account ?? NOTHING
  if (field === 'side') return <SideLabel side={command.side} />
  if (field === 'price') return <Price value={command.price} />
  const { validity = 'day', until = '' } = command
  return `${t.term(`validity.${validity}`)} ${isDate(until) ? formatDate(until) : until}`
}

interface RowsTableProps {
  reading: TableReading
  lines: readonly Line[]
  /** The line whose command the venue would refuse. */
  refused: Line | undefined
}

export function RowsTable({ reading: { kind, columns }, lines, refused }: RowsTableProps): ReactNode {
  const t = useT()
  const instruments = useInstruments()
  const hasBefore = kind === 'limits' || kind === 'holdings'

  const unitOf = ({ reading }: Line): Unit =>
    instruments.find(
      ({ code }) =>
        reading.outcome === 'read' && 'instrument' in reading.command && reading.command.instrument === code,
    )?.unit ?? 'contract'
  const written = ({ reading }: Line, field: Field): string =>
    reading.cells.filter((text, at) => text !== '' && columns[at]?.field === field).join(' | ')

  function cell(line: Line, field: Field, asWritten = false): ReactNode {
    const text = written(line, field)
    if (line.faults.some(({ column }) => column !== null && columns[column]?.field === field)) {
      return <mark className="import-wrong">{text || '\u00a0'}</mark>
    }
    if (asWritten || line.reading.outcome !== 'read') return <span className="muted">{text}</span>
    return <span title={`${t(TEXT.written)}: ${text}`}>{readValue(t, line.reading.command, field, unitOf(line))}</span>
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
    const isFigure = FIGURES.includes(field)
    const read: Column<Line> = {
      header: capitalised(t(HEADERS[field])),
      align: isFigure ? 'right' : undefined,
      wrap: field === 'name' || field === 'validity' || field === 'email',
      cell: (line) => (hasBefore && isFigure && line.reading.outcome !== 'read' ? null : cell(line, field)),
    }
    if (!hasBefore || !isFigure) return [read]
    const before = (line: Line): ReactNode =>
      typeof line.before === 'number' ? (
        <Quantity value={line.before} unit={unitOf(line)} />
      ) : (
        line.before && <Money value={line.before} />
      )
    return [
      { header: TEXT.written, align: 'right', cell: (line) => cell(line, field, true) },
      read,
      { header: TEXT.before, align: 'right', cell: (line) => <span className="muted">{before(line)}</span> },
    ]
  }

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
        ...KIND_FIELDS[kind].filter((field) => !NOT_SHOWN.includes(field)).flatMap(fieldColumns),
        { header: TEXT.outcome, wrap: lines.some(({ faults }) => faults.length > 0), cell: outcome },
      ]}
    />
  )
}
