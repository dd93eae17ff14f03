import { isPattern, totalOf, type Alert, type Finding, type Sighting } from '#shared/records/surveillance.ts'
import type { State } from '../state/state.ts'
import type { Turn } from '../turn.ts'

/** A runaway program must not fill the memory: past the first limit an alert names only what is worse than all before. */
const MOST_NAMED = { another: 50, worst: 200 }

/** A pair's alert is about both members, so another pair's does not join it. */
const likeness = (member: string | null, instrument: string | null, kind: Finding['kind'], counterparty = ''): string =>
  JSON.stringify([member, instrument, kind, counterparty])

const likenessOf = ({ member, instrument, finding }: Sighting): string =>
  likeness(member, instrument, finding.kind, finding.kind === 'back-and-forth' ? finding.counterparty : '')

/** The latest alert of a kind that is from today or still waits for review. */
export const latestAlert = ({ records }: State, ...like: Parameters<typeof likeness>): Alert | undefined =>
  records.alerts.inGroup(likenessOf, likeness(...like)).at(-1)

export const latestFinding = (alert: Alert): Finding => (alert.later.at(-1) ?? alert).finding

/** Comparable within one kind. */
function gravityOf(finding: Finding): number {
  if (finding.kind === 'far-price') return Math.abs(finding.price - finding.marketPrice) / finding.marketPrice
  if (finding.kind === 'settlement-move') return Math.abs(finding.price - finding.without) / finding.without
  if (isPattern(finding)) return totalOf(finding.kind === 'layering' ? finding.orders : finding.trades)
  return finding.kind === 'chained-suspensions' ? 0 : finding.quantity
}

function repeat(turn: Turn, { number, finding: first, later, worst }: Alert, seen: Sighting): void {
  const gravest = later[worst ?? -1]?.finding ?? first
  const rank = gravityOf(seen.finding) > gravityOf(gravest) ? 'worst' : 'another'
  turn.emit({
    type: 'alert.repeated',
    at: turn.now,
    number,
    seen,
    ...(later.length < MOST_NAMED[rank] && { named: rank }),
  })
}

/** While an alert waits for review, the like of it joins it. */
export function raise(turn: Turn, member: string | null, instrument: string | null, finding: Finding): void {
  const { alerts } = turn.state.records
  const alike = member === null ? [] : alerts.inGroup(likenessOf, likenessOf({ member, instrument, finding }))
  const open = alike.find(({ reviewed }) => !reviewed)
  if (open) repeat(turn, open, { member, instrument, finding })
  else turn.emit({ type: 'alert.raised', at: turn.now, number: alerts.count + 1, member, instrument, finding })
}

export function extend(turn: Turn, { number, member, instrument }: Alert, finding: Finding): void {
  turn.emit({ type: 'alert.extended', at: turn.now, number, seen: { member, instrument, finding } })
}
