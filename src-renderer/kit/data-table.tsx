import { useVirtualizer } from '@tanstack/react-virtual'
import { ArrowDown, ArrowUp } from 'lucide-react'
import { useEffect, useRef, useState, type KeyboardEvent, type MouseEvent, type ReactNode } from 'react'
import { m } from '#shared/text/message.ts'
import { classes, type Tone } from './classes.ts'
import { Loading } from './layout.tsx'
import { useSteadyRows } from './steady-rows.ts'
import { useT, type Words } from './words.ts'

export interface Column<Row> {
  header: Words
  cell: (row: Row) => ReactNode
  /** Figures go right. */
  align?: 'right'
  /** In pixels, or as CSS. */
  width?: number | string
  /** Long text wraps; otherwise a cell keeps to one line. */
  wrap?: boolean
  /** Only screen readers get the header, as over a column of buttons. */
  hideHeader?: boolean
  /** Lets the user sort by this column. */
  sortBy?: (row: Row) => string | number
}

interface DataTableProps<Row> {
  label: Words
  columns: readonly (Column<Row> | false | null)[]
  /** Undefined while they load. */
  rows: readonly Row[] | undefined
  rowKey: (row: Row) => string | number
  /** An `EmptyState`. */
  empty: ReactNode
  selected?: string | number | null
  /** A click on the row, or Enter; the arrow keys move between rows. */
  onSelect?: (row: Row) => void
  rowTone?: (row: Row) => Tone | 'muted' | undefined
  /** Draws only the rows in sight. The table needs a bounded height: a `grow` panel, or `maxHeight`. */
  virtual?: boolean
  maxHeight?: number
}

const ROW_HEIGHT = 30
const WAITING = m(
  '{count, plural, one {# new row} other {# new rows}}',
  '{count, plural, one {# nowy wiersz} few {# nowe wiersze} many {# nowych wierszy} other {# nowego wiersza}}',
)
const COLLATOR = new Intl.Collator('pl', { numeric: true })

function sorted<Row>(rows: readonly Row[], sortBy: Column<Row>['sortBy'], direction: number): readonly Row[] {
  if (!sortBy) return rows
  return rows.toSorted((first, second) => {
    const [a, b] = [sortBy(first), sortBy(second)]
    return direction * (typeof a === 'number' && typeof b === 'number' ? a - b : COLLATOR.compare(`${a}`, `${b}`))
  })
}

function onRowKey(event: KeyboardEvent<HTMLElement>, select: () => void): void {
  const row = event.currentTarget
  if (event.target !== row) return
  const neighbour = { ArrowDown: row.nextElementSibling, ArrowUp: row.previousElementSibling }[event.key]
  if (neighbour instanceof HTMLElement) neighbour.focus()
  else if (event.key === 'Enter' || event.key === ' ') select()
  else return
  event.preventDefault()
}

/** Clicks on a row's own controls, and those that bubble from its dialogs, do not select it. */
const isOnRow = ({ target, currentTarget }: MouseEvent): boolean =>
  target instanceof Element && currentTarget.contains(target) && !target.closest('a, button, input, select, label')

/** A link may lead to a row far down the list. Only the table scrolls, not the page around it. */
function revealSelected(scroller: HTMLElement | null): void {
  const row = scroller?.querySelector<HTMLElement>('tr[aria-current]')
  if (!scroller || !row) return
  const isInSight = row.offsetTop >= scroller.scrollTop && row.offsetTop < scroller.scrollTop + scroller.clientHeight
  if (!isInSight) scroller.scrollTop = row.offsetTop - scroller.clientHeight / 2
}

export function DataTable<Row>(props: DataTableProps<Row>): ReactNode {
  const { label, rowKey, selected, onSelect, rowTone, virtual = false, maxHeight } = props
  const t = useT()
  const columns = props.columns.filter((column) => !!column)
  const [order, setOrder] = useState({ column: -1, direction: 1 })
  const { rows, waiting, pointerProps } = useSteadyRows(
    sorted(props.rows ?? [], columns[order.column]?.sortBy, order.direction),
    rowKey,
  )
  const scroller = useRef<HTMLDivElement>(null)
  // oxlint-disable-next-line react/incompatible-library -- nothing here is memoised
  const virtualizer = useVirtualizer({
    enabled: virtual,
    count: rows.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: 12,
  })
  const isLoaded = props.rows !== undefined
  // oxlint-disable-next-line react/exhaustive-effect-dependencies -- the row is there only once the rows are
  useEffect(() => revealSelected(scroller.current), [selected, isLoaded])
  if (!props.rows) return <Loading />
  if (rows.length === 0) return props.empty

  const inSight = virtual ? virtualizer.getVirtualItems() : []
  const first = inSight[0]?.index ?? 0
  const shown = virtual ? rows.slice(first, first + inSight.length) : rows
  const above = inSight[0]?.start ?? 0
  const below = virtual ? virtualizer.getTotalSize() - (inSight.at(-1)?.end ?? 0) : 0
  const tabStop = shown.find((row) => rowKey(row) === selected) ?? shown[0]

  function heading(column: Column<Row>, index: number): ReactNode {
    const direction = order.column === index ? order.direction : 0
    const words = <span className={column.hideHeader ? 'visually-hidden' : undefined}>{t(column.header)}</span>
    return (
      <th
        key={index}
        scope="col"
        className={column.align}
        style={{ width: column.width }}
        aria-sort={direction === 0 ? undefined : direction > 0 ? 'ascending' : 'descending'}
      >
        {column.sortBy ? (
          <button type="button" onClick={() => setOrder({ column: index, direction: -direction || 1 })}>
            {words}
            {direction !== 0 && (direction > 0 ? <ArrowUp /> : <ArrowDown />)}
          </button>
        ) : (
          words
        )}
      </th>
    )
  }

  function line(row: Row, index: number): ReactNode {
    const tone = rowTone?.(row)
    return (
      <tr
        key={rowKey(row)}
        ref={virtual ? virtualizer.measureElement : undefined}
        data-index={first + index}
        className={classes(onSelect && 'selectable', tone && `row-toned tone-${tone}`)}
        aria-current={rowKey(row) === selected || undefined}
        tabIndex={onSelect && (row === tabStop ? 0 : -1)}
        onClick={onSelect && ((event) => isOnRow(event) && onSelect(row))}
        onKeyDown={onSelect && ((event) => onRowKey(event, () => onSelect(row)))}
      >
        {columns.map((column, place) => (
          <td key={place} className={classes(column.align, column.wrap && 'wrap')}>
            {column.cell(row)}
          </td>
        ))}
      </tr>
    )
  }

  return (
    <div className="table-frame" style={{ maxHeight }}>
      <div ref={scroller} className="table-scroller" tabIndex={onSelect ? undefined : 0}>
        <table className="table" aria-label={t(label)}>
          <thead>
            <tr>{columns.map(heading)}</tr>
          </thead>
          <tbody {...pointerProps}>
            {above > 0 && <tr aria-hidden style={{ height: above }} />}
            {shown.map(line)}
            {below > 0 && <tr aria-hidden style={{ height: below }} />}
          </tbody>
        </table>
      </div>
      {waiting > 0 && <span className="table-waiting">{t(WAITING, { count: waiting })}</span>}
    </div>
  )
}
