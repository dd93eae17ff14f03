import { rulesOn, standing } from '#shared/amendments/in-force.ts'
import { termChanges } from '#shared/amendments/rows.ts'
import type { Amendment } from '#shared/records/amendments.ts'
import { endOfDay } from '#shared/time.ts'
import { present } from '../invariant.ts'
import { draftNotice, toAudiences, withdrawUndelivered } from '../supervision/notices.ts'
import type { Turn } from '../turn.ts'

type Resolution = Pick<Amendment, 'market' | 'from' | 'resolution'>

const keyOf = ({ market, from, resolution }: Resolution): string => JSON.stringify([market, from, resolution])

function announce(turn: Turn, kind: 'amendment' | 'amendment-withdrawn', parts: Amendment[]): void {
  const { amendments, today } = turn.state
  const { id, market, from, resolution, recorded, withdrawn } = present(parts[0], 'an amendment')
  const without = rulesOn(
    amendments.filter((each) => !parts.includes(each)),
    from,
  )
  const under = rulesOn(
    amendments.map((each) => (parts.includes(each) ? { ...each, withdrawn: null } : each)),
    from,
  )
  const { reason } = withdrawn ?? recorded
  draftNotice(turn, {
    rule: 'AMD-3',
    market,
    subject: { thing: 'amendment', id },
    facts: { kind, market, from, resolution, reason, changes: termChanges(without, under) },
    recipients: toAudiences(['members']),
    // The notice period counts from today.
    dueAt: endOfDay(today),
  })
}

/** A notice of a resolution of which nothing is left must not go out. */
function withdrawNotices(turn: Turn, key: string): void {
  const { amendments, records } = turn.state
  if (standing(amendments).some((each) => keyOf(each) === key)) return
  for (const notice of records.notices.live.values())
    if (notice.facts.kind === 'amendment' && keyOf(notice.facts) === key) withdrawUndelivered(turn, notice)
}

/**
 * AMD-3, after a command whose events begin at `start`. One resolution may take several amendments, sent as a batch,
 * and members get one notice of them all.
 */
export function announceAmendments(turn: Turn, start: number): void {
  const { amendments, today } = turn.state
  const events = turn.events.slice(start)
  const recorded = new Set(events.flatMap((event) => (event.type === 'amendment.recorded' ? event.amendment.id : [])))
  const withdrawn = new Set(events.flatMap((event) => (event.type === 'amendment.withdrawn' ? event.id : [])))
  const announced = amendments.filter(
    ({ id, announcedOn, from }) => recorded.has(id) && !withdrawn.has(id) && announcedOn === today && from > today,
  )
  for (const [key, parts] of Map.groupBy(
    amendments.filter(({ id }) => withdrawn.has(id)),
    keyOf,
  )) {
    withdrawNotices(turn, key)
    announce(turn, 'amendment-withdrawn', parts)
  }
  for (const parts of Map.groupBy(announced, keyOf).values()) announce(turn, 'amendment', parts)
}
