import type { State } from '#main/engine/state/state.ts'
import { readLog, type OrderLog } from '#main/files/order-log/read-log.ts'
import { founding } from '#main/rehearsal/market/founding.ts'
import { modelOf } from '#main/rehearsal/market/model.ts'
import type { JournalStep } from '#main/rehearsal/replay/journal-steps.ts'
import { setUpAlone, setUpWithin } from '#main/rehearsal/replay/log-set-up.ts'
import { withLoggedOrders } from '#main/rehearsal/replay/log-steps.ts'
import { withOwnCodes } from '#main/rehearsal/replay/own-codes.ts'
import type { Replay } from '#main/rehearsal/replay/recording.ts'
import type { StoredVenue } from '#main/store/stored-venue.ts'
import type { VenueReader } from '#main/store/venue-reader.ts'
import type { ReplayRequest } from '#shared/api/replay.ts'
import type { CommandInput } from '#shared/commands/index.ts'
import { Problem } from '#shared/problem.ts'
import { m } from '#shared/text/message.ts'
import { endOfDay, startOfDay, type Instant } from '#shared/time.ts'
import { RecordedDays } from './record.ts'

const NO_ORDERS = m('The log has no orders from {from} to {to}.', 'Dziennik nie zawiera zleceń od {from} do {to}.')

/** Gives the function by which a stretch of the whole work, from 0 to 1, says how far it has come. */
export type Progress = (from: number, to: number) => (share: number) => void

export interface Wanted {
  request: ReplayRequest
  seed: string
  /** The source's clock. */
  now: Instant
  invents: boolean
}

/** What is replayed, and how the venue for it comes to be. */
export interface Source {
  span: { from: Instant; to: Instant }
  steps: JournalStep[]
  balancings: Replay['balancings']
  log: OrderLog | null
  hasJournal: boolean
  /** The commands that make a venue ready for the first step. Each is run before the next is asked for. */
  setUp(state: State, amendments: CommandInput[]): Iterable<CommandInput>
}

export const readLogFiles = (
  files: { name: string; base64: string }[],
  onProgress: (share: number) => void,
): OrderLog =>
  readLog(
    files.map(({ name, base64 }) => ({ name, bytes: Buffer.from(base64, 'base64') })),
    onProgress,
  )

function logOn({ from, to }: ReplayRequest, whole: OrderLog): OrderLog {
  const [start, end] = [startOfDay(from), endOfDay(to)]
  const rows = whole.rows.filter(({ at }) => at >= start && at < end)
  if (rows.length === 0) throw new Problem(NO_ORDERS, { from: { date: from }, to: { date: to } })
  return { ...whole, rows }
}

/** A source within the venue's record also copies into `replay` all that came before its days. */
export function sourceOf(venue: VenueReader, replay: StoredVenue, wanted: Wanted, progress: Progress): Source {
  const { request, seed, now, invents } = wanted
  const { from, to, log: chosen } = request
  const log = chosen ? withOwnCodes(logOn(request, readLogFiles(chosen.files, progress(0, 0.3))), venue.state) : null

  if (log && chosen && !chosen.withJournal) {
    const original = modelOf(venue.state, { names: 'kept' }).founding
    const { first, steps } = setUpAlone(venue.state, original?.setUp ?? [], log.rows, { ...chosen, from, to })
    const likeness = original && { ...original, setUp: [] }
    return {
      span: { from: startOfDay(from), to: endOfDay(to) - 1 },
      steps: withLoggedOrders(steps, log.rows),
      balancings: [],
      log,
      hasJournal: false,
      *setUp(state, amendments) {
        yield* founding(state, { seed, founding: likeness, amendments }, from)
        yield* first
      },
    }
  }

  const days = new RecordedDays(venue, request, now, invents)
  days.copyBefore(replay, progress(log ? 0.3 : 0, 0.4))
  const { steps, balancings } = days.steps(progress(0.4, 0.55))
  const added = log && chosen && setUpWithin(venue.state, log.rows, chosen)
  const all =
    log && added ? withLoggedOrders([...steps, ...added.steps], log.rows) : steps.toSorted((a, b) => a.at - b.at)
  return {
    span: days.span,
    steps: all.filter(({ at }) => at >= days.span.from && at <= days.span.to),
    balancings,
    log,
    hasJournal: true,
    setUp: (_, amendments) => [...amendments, ...(added?.first ?? [])],
  }
}
