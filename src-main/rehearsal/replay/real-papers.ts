import type { State } from '#main/engine/state/state.ts'
import { dateOf, readInstant, startOfDay, type Instant } from '#shared/time.ts'
import { PAPER, REAL_PAPER, type RealPaper } from '../incidents/real-paper.ts'
import type { Plan, PlannedIncident } from '../plan.ts'
import { entriesOf, type Entry, type Fields } from '../world/entries.ts'
import type { JournalStep } from './journal-steps.ts'

/** When it came; where the chair left that empty, when it was recorded. */
function receiptOf({ at, cmd, fields }: Entry): Instant {
  const typed = cmd === 'outage.start' ? fields.since : cmd === 'outage.end' ? fields.until : fields.receivedAt
  return (typeof typed === 'string' ? readInstant(typed, dateOf(at)) : null) ?? at
}

/** What a paper's own command does not say. */
function particularsOf(entry: Entry, entries: Entry[], replay: State): Fields {
  const about = (cmd: string, id = entry.fields.id): Fields[] =>
    entries.filter((one) => one.cmd === cmd && one.fields.id === id).map(({ fields }) => fields)
  if (entry.cmd === 'cancellation.request')
    return { errors: [entry.fields.error].flat(), consents: about('cancellation.statement') }
  if (entry.cmd !== 'tpr.request') return {}
  const id = String(entry.fields.shortfall)
  const { member, instrument } = about('shortfall.record', id)[0] ?? replay.records.shortfalls.find(id) ?? {}
  return { member, instrument, isRefused: about('tpr.decide').some(({ approve }) => !approve) }
}

/**
 * The papers that the real chair recorded in the trainee's hours, as its corrections left them, each to come again at
 * its time of receipt. `replay` stands where the trainee takes over.
 */
export function realPapers(
  steps: readonly JournalStep[],
  desk: { from: Instant; to: Instant },
  { real, replay }: { real: State; replay: State },
  plan: Plan,
): PlannedIncident[] {
  const sent = steps.filter(({ origin }) => origin !== 'order').map((step) => ({ ...step, refusal: null }))
  const entries = entriesOf({
    state: real,
    now: real.now,
    plan: { ...plan, briefing: null, startsAt: startOfDay(dateOf(sent[0]?.at ?? desk.from)) },
    sentCommands: () => sent,
  })
  const recorded = entries
    .filter(({ at, fields }) => at >= desk.from && at <= desk.to && (fields.by ?? 'chair') === 'chair')
    .map((entry) => ({ entry, receivedAt: receiptOf(entry) }))
    .toSorted((a, b) => a.receivedAt - b.receivedAt)

  const papers: RealPaper[] = []
  for (const { entry, receivedAt } of recorded) {
    const { cmd, fields } = entry
    // A form that was typed in the next morning belongs to a day that the trainee did not have.
    if (cmd === 'fax.record' && dateOf(receivedAt) < dateOf(desk.from)) continue
    const earlier = papers.filter(
      (one) =>
        one.is === 'fax.record' &&
        one.form === fields.form &&
        one.issuer === fields.issuer &&
        dateOf(one.receivedAt) === dateOf(receivedAt),
    ).length
    const read = PAPER.safeParse({ ...fields, ...particularsOf(entry, entries, replay), is: cmd, receivedAt, earlier })
    if (read.success) papers.push(read.data)
  }
  return papers.map((paper) => ({ kind: REAL_PAPER, at: Math.max(paper.receivedAt, desk.from), options: { paper } }))
}
