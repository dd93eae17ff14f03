import { releasesOf } from '#main/engine/clearing/releases.ts'
import type { Duty } from '#shared/records/duties.ts'
import { namePart } from '#shared/records/results.ts'
import type { Reasoned } from '#shared/records/stamp.ts'
import { byMinute } from '#shared/records/deliveries.ts'
import { tellRoll } from '#shared/story/notices.ts'
import { addresseeOf, joined } from '#shared/story/phrases.ts'
import { tellFigureChanges, tellPublication } from '#shared/story/results.ts'
import { whoDecided } from '#shared/story/stamps.ts'
import { m } from '#shared/text/message.ts'
import { sentence, type Value } from '#shared/text/translate.ts'
import { endOfDay } from '#shared/time.ts'
import { together } from '../parts.ts'
import { laterFigures, type LaterEntry } from './later-figures.ts'
import type { ProtocolDay } from './protocol-day.ts'
import { dutyTitle } from './protocol-duties.ts'
import { partsOf, stepsOf, tellStep } from './protocol-steps.ts'
import { tellDelivery } from './protocol-tables.ts'

const TEXT = {
  correction: m('Correction published: {what}. {changes}.', 'Opublikowano korektę: {what}. {changes}.'),
  delivered: m('Notice {number} is delivered', 'Doręczono powiadomienie nr {number}'),
  done: m('Done', 'Wykonano'),
  dropped: m('No longer owed', 'Obowiązek ustał'),
  corrected: m(
    'Correction: {thing} {id} is corrected. Reason: “{reason}”; {who}.',
    'Poprawka: zmieniono zapis ({thing} {id}). Przyczyna: „{reason}”; {who}.',
  ),
  voided: m(
    'Correction: {thing} {id} is voided. Reason: “{reason}”; {who}.',
    'Poprawka: unieważniono zapis ({thing} {id}). Przyczyna: „{reason}”; {who}.',
  ),
}

interface Correctable {
  corrections?: Reasoned[]
  voided?: Reasoned | null
}

/** COR-1, COR-3: the slips among the day's records. */
function* slips({ state: { records }, date }: ProtocolDay): Generator<LaterEntry> {
  function* of(thing: Value, id: Value, { corrections = [], voided }: Correctable): Generator<LaterEntry> {
    for (const stamp of voided ? [...corrections, voided] : corrections) {
      const values = { thing, id, reason: stamp.reason, who: whoDecided(stamp) }
      yield { at: stamp.at, what: sentence(stamp === voided ? TEXT.voided : TEXT.corrected, values) }
    }
  }
  for (const found of records.cases.onDates(date))
    for (const paper of [found, ...found.statements]) yield* of({ term: 'thing.case' }, found.id, paper)
  for (const { id, forms } of records.deals.onDates(date))
    for (const form of forms) yield* of({ term: 'thing.deal' }, id, form)
  for (const each of records.shortfalls.onDates(date)) yield* of({ term: 'thing.shortfall' }, each.id, each)
  for (const each of records.tprs.onDates(date)) yield* of({ term: 'thing.tpr' }, each.id, each)
  for (const each of records.certificates.onDates(date)) yield* of({ term: 'thing.certificate' }, each.id, each)
  for (const each of records.outages.onDates(date)) yield* of({ term: 'thing.outage' }, String(each.number), each)
  for (const each of records.waivers.onDates(date)) yield* of({ term: 'thing.waiver' }, String(each.number), each)
  for (const each of records.indexValues.onDates(date)) yield* of('TGe24', { date }, each)
}

function* steps({ state, date }: ProtocolDay): Generator<LaterEntry> {
  const day = state.records.days.find(date)
  if (!day) return
  for (const step of stepsOf(state, day)) {
    if (!step.stamp) continue
    const at = step.postedAt === undefined || step.postedAt === Infinity ? step.stamp.at : step.postedAt
    yield { at, what: together([step.title, tellStep(step)], ': ') }
  }
  for (const part of partsOf(day)) {
    for (const { stamp, changes } of releasesOf(state, day, part).slice(1)) {
      const values = { what: tellPublication(namePart(part)), changes: tellFigureChanges(changes) }
      yield { at: stamp.at, what: sentence(TEXT.correction, values) }
    }
  }
}

function* deliveries({ state, date }: ProtocolDay): Generator<LaterEntry> {
  for (const { number, recipients } of state.records.notices.onDates(date)) {
    const reached = recipients.flatMap(({ delivery, told, ...recipient }) =>
      told
        ? byMinute(told).map((group) => ({ who: tellRoll(group.roll), delivery: group.delivery }))
        : [{ who: joined([addresseeOf(recipient)]), delivery }],
    )
    for (const { who, delivery } of reached) {
      if (!delivery) continue
      const how = together([who, tellDelivery(date, delivery)])
      yield { at: delivery.at, what: together([sentence(TEXT.delivered, { number: String(number) }), how], ': ') }
    }
  }
}

/** These have their own lines above. */
const TOLD_BY_THEIR_STEPS = new Set<Duty['kind']>(['accept-deals', 'hand-over', 'publish-results', 'deliver-notice'])

function* endings(day: ProtocolDay, late: Duty[]): Generator<LaterEntry> {
  for (const duty of late) {
    const { status, closedAt: at } = day.state.records.duties.find(duty.number) ?? duty
    if (at === null || status === 'open' || status === 'missed' || duty.values.count) continue
    if (status === 'done' && duty.date === day.date && TOLD_BY_THEIR_STEPS.has(duty.kind)) continue
    yield { at, what: together([TEXT[status], dutyTitle(day, duty)], ': ') }
  }
}

/** COR-4: all that was done about a day, or corrected in it, after it ended. */
export function laterEntries(day: ProtocolDay, late: Duty[]): LaterEntry[] {
  if (!day.isOver) return []
  return [
    ...steps(day),
    ...laterFigures(day.state, day.date),
    ...slips(day),
    ...deliveries(day),
    ...endings(day, late),
  ].filter(({ at }) => at > endOfDay(day.date))
}
