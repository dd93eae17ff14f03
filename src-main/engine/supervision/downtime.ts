import type { CommandOf } from '#shared/commands/index.ts'
import type { Downtime, Suspension } from '#shared/records/supervision.ts'
import type { Instant } from '#shared/time.ts'
import { MARKETS } from '#shared/vocabulary.ts'
import { advanceClock, nextDueAt } from '../clock.ts'
import { trackQuoting } from '../market-makers/presence.ts'
import { refuse } from '../refuse.ts'
import { requireNewRecord } from '../state/lookup.ts'
import { copyState } from '../state/copy.ts'
import type { Instrument } from '../state/state.ts'
import { isOpen } from '../trading/opening-hours.ts'
import { Turn } from '../turn.ts'
import { activeSuspensions, draftSuspensionNotice, impose } from './suspensions.ts'

/** Lets the gap pass on a copy, to see which instruments would have been open or would have traded in it. */
function instrumentsOpenUntil(turn: Turn, until: Instant): Instrument[] {
  const trial = new Turn(copyState(turn.state), null, turn.apply)
  const open = new Set<string>()
  for (;;) {
    for (const instrument of trial.state.instruments.values()) {
      if (isOpen(trial.state, instrument) || instrument.session?.stage === 'running') open.add(instrument.code)
    }
    const next = nextDueAt(trial.state)
    if (next > until) break
    advanceClock(trial, next)
  }
  const halted = activeSuspensions(turn.state).flatMap(({ afterDowntime, instruments }) =>
    afterDowntime ? instruments : [],
  )
  return [...turn.state.instruments.values()].filter(({ code }) => open.has(code) && !halted.includes(code))
}

interface CrossedGap {
  /** Where the record ends. */
  since: Instant
  downtime: Downtime
  suspensions: Suspension[]
}

/**
 * LIVE-2. It acts before the clock has caught up, or the gap would already hold trades. `ranUntil` is for a restored
 * venue, which is known to have run for longer than its record says.
 */
export function crossGap(
  turn: Turn,
  command: CommandOf<'downtime.record' | 'restore.record'>,
  until: Instant,
  ranUntil = 0,
): CrossedGap {
  const { state } = turn
  if (state.profile.mode !== 'live') refuse('downtime-not-live')
  const since = Math.max(turn.instant(command.since), turn.now)
  if (since > until) refuse('time-in-future', { given: { dateTime: since }, now: { dateTime: until } })
  const idIn = (market: string): string => `${command.id}-${market}`
  requireNewRecord(state.records.downtimes, 'thing.outage', command.id)
  for (const market of MARKETS) requireNewRecord(state.records.suspensions, 'thing.suspension', idIn(market))

  advanceClock(turn, since)
  const open = instrumentsOpenUntil(turn, until)
  const stoppedAt = Math.min(Math.max(since, ranUntil), until)
  const imposed = { ...turn.stamp(), at: until, reason: command.note ?? '' }
  const suspensions = MARKETS.flatMap((market) => {
    const instruments = open.filter(({ rules }) => rules.market === market).map(({ code }) => code)
    if (instruments.length === 0) return []
    return impose(turn, {
      id: idIn(market),
      market,
      instruments,
      ground: 'technical',
      imposed,
      since: stoppedAt,
      until: null,
      lapses: false,
      extended: false,
      afterDowntime: true,
    })
  })
  // Nobody quotes while the venue is down.
  trackQuoting(turn, 0)
  advanceClock(turn, until)
  const downtime = { id: command.id, since: stoppedAt, until, suspensions: suspensions.map(({ id }) => id) }
  return { since, downtime, suspensions }
}

export function recordDowntime(turn: Turn, command: CommandOf<'downtime.record'>, until: Instant): void {
  const { downtime, suspensions } = crossGap(turn, command, until)
  turn.emit({ type: 'downtime.recorded', at: until, downtime })
  for (const suspension of suspensions) draftSuspensionNotice(turn, suspension)
}
