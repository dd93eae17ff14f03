import { useInstruments, useT, type Warning } from '#renderer/kit/index.ts'
import { unitsOf } from '#shared/story/index.ts'
import { m } from '#shared/text/message.ts'
import { checkHolding, checkLimit } from '../members/index.ts'
import type { Line } from './plan.ts'

const MOST_NAMED = 5
const MORE = m('More rows that are as far off: {count}.', 'Inne wiersze z równie dużą zmianą: {count}.')

/** A file in the wrong unit is wrong in every row, so only the first few are named. */
export function useRowWarnings(lines: readonly Line[]): Warning[] {
  const t = useT()
  const unitOf = unitsOf(useInstruments())
  function warningOf({ reading, before }: Line): Warning {
    const command = reading.outcome === 'read' ? reading.command : null
    if (command?.cmd === 'clearing.limit' && typeof before === 'string')
      return checkLimit(t, command.member, command.amount, before)
    if (command?.cmd === 'clearing.holding' && typeof before === 'number')
      return checkHolding(t, command, before, unitOf(command.instrument))
    return null
  }
  const warnings = lines.map(warningOf).filter(Boolean)
  const count = warnings.length - MOST_NAMED
  return [...warnings.slice(0, MOST_NAMED), count > 0 && t(MORE, { count })]
}
