import type { LogRow } from '#main/files/order-log/read-log.ts'
import { simulated } from '../actor.ts'
import type { JournalStep } from './journal-steps.ts'

function stepsOf(rows: readonly LogRow[]): (JournalStep & { entry: number })[] {
  const instruments = new Map<string, string>()
  return rows.map(({ command, ...place }) => {
    const key = `${command.member}\n${command.id}`
    if (command.cmd === 'order.place') instruments.set(key, command.instrument)
    return { ...place, command, sender: simulated(command.member), instrument: instruments.get(key), origin: 'order' }
  })
}

/**
 * A log's orders in place of a journal's. Parkiet's own export names each row's entry: that orders what shares an
 * instant, and tells a row that a decision of the chair caused, which the decision will cause again.
 */
export function withLoggedOrders(journal: readonly JournalStep[], rows: readonly LogRow[]): JournalStep[] {
  const isExport = rows.some(({ entry }) => entry > 0)
  // The export has too little of a refused order to send it again.
  const kept = journal.filter(({ origin, wasRefused }) => origin !== 'order' || (isExport && wasRefused))
  const times = new Map(kept.map(({ row, at }) => [row, at]))
  const logged = stepsOf(rows).filter(({ entry, at }) => entry === 0 || times.get(entry) !== at)
  return [...kept.map((step) => ({ ...step, entry: isExport ? step.row : 0 })), ...logged]
    .toSorted((a, b) => a.at - b.at || a.entry - b.entry)
    .map(({ entry: _entry, ...step }) => step)
}
