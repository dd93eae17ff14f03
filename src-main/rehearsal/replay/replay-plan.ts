import type { State } from '#main/engine/state/state.ts'
import type { ReplayRequest } from '#shared/api/replay.ts'
import { Problem } from '#shared/problem.ts'
import { m, type Sentence } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'
import { daysBetween, readInstant, type Instant } from '#shared/time.ts'
import { SURPRISES } from '../incidents/surprises.ts'
import { readCast } from '../market/read-cast.ts'
import { freePlan, isRehearsalDate, type Plan, type PlannedIncident } from '../plan.ts'
import { incidentOf } from '../world/world.ts'
import type { Replay } from './recording.ts'

const LONGEST_DAYS = 366

const TEXT = {
  day: m('Replay of {from}', 'Powtórka dnia {from}'),
  days: m('Replay of {from} – {to}', 'Powtórka dni {from} – {to}'),
  summary: m('The orders of a real day, with the desk yours.', 'Zlecenia z prawdziwego dnia, a sesję prowadzisz Ty.'),
  briefing: m(
    'The orders that members really sent arrive at their own times, and so do the forms that they faxed. What the chair did then is left to you: do whatever “Needs you” asks, and answer whatever comes to the inbox.',
    'Zlecenia, które członkowie naprawdę złożyli, napływają o swoich porach, tak samo jak ich formularze z faksu. To, co wtedy robił przewodniczący, należy do Ciebie: wykonuj zadania z listy i odpowiadaj na to, co przyjdzie do skrzynki.',
  ),
  backwards: m(
    'The last day, {to}, is before the first, {from}.',
    'Ostatni dzień, {to}, wypada przed pierwszym, {from}.',
  ),
  tooLong: m(
    'A replay covers at most {most} days, in the years 2000 to 2099. Choose other days than {from} – {to}.',
    'Powtórka obejmuje najwyżej {most} dni z lat 2000–2099. Wybierz inny okres niż {from} – {to}.',
  ),
  desk: m(
    'Your time at the desk must begin before it ends, and lie within the replay, which runs from {from} to {to}.',
    'Twój czas przy pulpicie musi się zaczynać przed swoim końcem i mieścić w powtórce, która trwa od {from} do {to}.',
  ),
  noSuchIncident: m('There is no incident “{what}”.', 'Nie ma zdarzenia „{what}”.'),
  notAtDesk: m(
    '“{title}” at {at} does not fall in your time at the desk.',
    'Zdarzenie „{title}” o {at} nie wypada w Twoim czasie przy pulpicie.',
  ),
  unfit: m('“{title}” cannot happen at {at}. {why}', 'Zdarzenie „{title}” nie może nastąpić o {at}. {why}'),
  emptyExam: m(
    'An exam needs at least one incident: an ordinary day proves too little.',
    'Egzamin wymaga co najmniej jednego zdarzenia: zwykły dzień to za mało.',
  ),
}

export const titleOf = ({ from, to }: Pick<Replay, 'from' | 'to'>): Sentence =>
  sentence(from === to ? TEXT.day : TEXT.days, { from: { date: from }, to: { date: to } })

export function requireDays({ from, to }: Pick<Replay, 'from' | 'to'>): void {
  const values = { from: { date: from }, to: { date: to }, most: LONGEST_DAYS }
  if (to < from) throw new Problem(TEXT.backwards, values)
  if (![from, to].every(isRehearsalDate) || daysBetween(from, to) >= LONGEST_DAYS)
    throw new Problem(TEXT.tooLong, values)
}

export function deskIn({ desk, from: date }: ReplayRequest, span: { from: Instant; to: Instant }): Replay['desk'] {
  if (!desk) return null
  const [from, to] = [readInstant(desk.from, date) ?? 0, readInstant(desk.to, date) ?? 0]
  if (from >= span.from && from < to && to <= span.to) return { from, to }
  throw new Problem(TEXT.desk, { from: { dateTime: span.from }, to: { dateTime: span.to } })
}

export type Asked = PlannedIncident & { title: Sentence }

export function incidentsAsked({ incidents, from, isExam }: ReplayRequest, desk: Replay['desk']): Asked[] {
  if (isExam && incidents.length === 0) throw new Problem(TEXT.emptyExam)
  return incidents
    .map(({ what, at: time }) => {
      const preset = SURPRISES.get(what)
      if (!preset) throw new Problem(TEXT.noSuchIncident, { what })
      const [at, title] = [readInstant(time, from) ?? 0, sentence(preset.title)]
      if (!desk || at <= desk.from || at >= desk.to) throw new Problem(TEXT.notAtDesk, { title, at: { dateTime: at } })
      return { ...preset, title, at }
    })
    .toSorted((a, b) => a.at - b.at)
}

/** `state` stands where the trainee takes over, or at the end. The cast is there for the incidents alone. */
export function planOf(state: State, seed: string, { title, desk, from, to }: Replay, asked: Asked[]): Plan {
  const cast = { ...readCast(state), pace: 0 }
  const free = freePlan(seed, { mood: 'calm', from }, state.now, { cast, founding: null })
  const plan = {
    ...free,
    incidents: asked.map(({ title: _title, ...planned }) => planned),
    briefing: desk && {
      id: from === to ? `replay-${from}` : `replay-${from}-${to}`,
      title,
      summary: sentence(TEXT.summary),
      text: sentence(TEXT.briefing),
      level: 3,
      rules: [],
      startsAt: desk.from,
      endsAt: desk.to,
    },
  }
  for (const incident of asked) {
    const why = incidentOf(incident).unfit(state, incident.at)
    if (why) throw new Problem(TEXT.unfit, { title: incident.title, at: { dateTime: incident.at }, why })
  }
  return plan
}
