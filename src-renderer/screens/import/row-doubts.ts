import { useInstruments, useT, type Doubt } from '#renderer/kit/index.ts'
import { unitsOf } from '#shared/story/index.ts'
import { m } from '#shared/text/message.ts'
import { doubtHolding, doubtLimit } from '../members/index.ts'
import type { Line } from './plan.ts'

const MOST_NAMED = 5
const MORE = m('More rows that are as far off: {count}.', 'Inne wiersze z równie dużą zmianą: {count}.')

/** A file in the wrong unit is wrong in every row, so only the first few are named. */
export function useRowDoubts(lines: readonly Line[]): Doubt[] {
  const t = useT()
  const unitOf = unitsOf(useInstruments())
  function doubtOf({ reading, before }: Line): Doubt {
    const command = reading.outcome === 'read' ? reading.command : null
    if (command?.cmd === 'clearing.limit' && typeof before === 'string')
      return doubtLimit(t, command.member, command.amount, before)
    if (command?.cmd === 'clearing.holding' && typeof before === 'number')
      return doubtHolding(t, command, before, unitOf(command.instrument))
    return null
  }
  const doubts = lines.map(doubtOf).filter(Boolean)
  const count = doubts.length - MOST_NAMED
  return [...doubts.slice(0, MOST_NAMED), count > 0 && t(MORE, { count })]
}
