import { useEffect, useRef, useState, type PointerEvent } from 'react'

/** After this long without moving, the pointer no longer holds the rows in place. */
const AIMING_MS = 3000

interface SteadyRows<Row> {
  rows: readonly Row[]
  /** How many new rows are being kept back. */
  waiting: number
  /** For the element that holds the rows. */
  pointerProps: {
    onPointerMove: (event: PointerEvent) => void
    onPointerLeave: () => void
    onClickCapture: () => void
  }
}

/** While the pointer moves over them, rows keep their places: their contents change, but none comes, goes or moves. */
export function useSteadyRows<Row>(rows: readonly Row[], keyOf: (row: Row) => string | number): SteadyRows<Row> {
  const [held, setHeld] = useState<readonly Row[] | null>(null)
  const timer = useRef<ReturnType<typeof setTimeout>>(undefined)
  useEffect(() => () => clearTimeout(timer.current), [])
  const release = (): void => setHeld(null)
  const pointerProps = {
    onPointerMove(event: PointerEvent): void {
      if ((event.movementX === 0 && event.movementY === 0) || rows.length === 0) return
      setHeld((already) => already ?? rows)
      clearTimeout(timer.current)
      timer.current = setTimeout(release, AIMING_MS)
    },
    onPointerLeave: release,
    onClickCapture: release,
  }
  if (held === null || held === rows) return { rows, waiting: 0, pointerProps }
  const current = new Map(rows.map((row) => [keyOf(row), row]))
  const steady = held.map((row) => current.get(keyOf(row)) ?? row)
  for (const row of held) current.delete(keyOf(row))
  return { rows: steady, waiting: current.size, pointerProps }
}
