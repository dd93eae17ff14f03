import { hintOf } from '#main/rehearsal/debrief/debrief.ts'
import { actorsOf } from '#main/rehearsal/first-start.ts'
import { SURPRISES } from '#main/rehearsal/incidents/surprises.ts'
import { keepPlan, type Plan, type PlannedIncident } from '#main/rehearsal/plan.ts'
import { situationOf } from '#main/rehearsal/situation.ts'
import { boardAsks, outcomeOf } from '#main/rehearsal/world/board.ts'
import type { SentLetter, Situation } from '#main/rehearsal/world/script.ts'
import { incidentOf, scriptOf } from '#main/rehearsal/world/world.ts'
import * as api from '#shared/api/rehearsal.ts'
import { Problem } from '#shared/problem.ts'
import type { Ask } from '#shared/rehearsal/world.ts'
import { m, type Sentence } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'
import { MINUTE, SECOND, startOfSecond, type Instant } from '#shared/time.ts'
import { TRAINEE } from '../access/roles.ts'
import { serveMethod, serveView, type Feature } from '../handler.ts'
import type { OpenVenue } from '../open-venue.ts'
import { outgoingFile } from '../outgoing-file.ts'
import { invigilatorOf } from '../training/invigilator.ts'
import { debriefAndKeep } from './attempts.ts'
import { drillHandlers } from './drill-handlers.ts'
import { faxFileOf } from './fax-file.ts'
import { venueHandlers } from './venue-handlers.ts'

const TEXT = {
  noWorld: m(
    'This venue has no simulated members. Start a drill or a new rehearsal.',
    'Na tej giełdzie nie ma symulowanych członków. Rozpocznij ćwiczenie albo nową próbę.',
  ),
  noLetter: m('No such message has come.', 'Taka wiadomość nie nadeszła.'),
  noAsk: m('There is nothing to call about in that matter now.', 'W tej sprawie nie ma teraz po co dzwonić.'),
  noSurprise: m('There is no such incident.', 'Nie ma takiego zdarzenia.'),
  inExam: m('Nothing can be injected into an exam.', 'W trakcie egzaminu nie można wywoływać zdarzeń.'),
  afterEnd: m('The drill will be over by then.', 'Ćwiczenie będzie już wtedy zakończone.'),
}

function situationIn(venue: OpenVenue, now = venue.now()): Situation {
  const situation = situationOf(venue, now)
  if (!situation) throw new Problem(TEXT.noWorld)
  return situation
}

function letterIn(situation: Situation, id: string): SentLetter {
  const letter = scriptOf(situation).letters.find((one) => one.id === id && one.at <= situation.now)
  if (!letter) throw new Problem(TEXT.noLetter)
  return letter
}

/** The journal is first brought up to the clock, or a restart would take the change for a future one, and forget it. */
async function changePlan(venue: OpenVenue, change: (situation: Situation) => Partial<Plan>): Promise<void> {
  await venue.submit({ command: { cmd: 'wait' } })
  const situation = situationIn(venue, venue.state.now)
  keepPlan(venue.settings, { ...situation.plan, ...change(situation) })
  venue.touch()
}

/** What would come of a call is not for the chair to know. */
const shown = ({ id, to, about }: Ask): Ask => ({ id, to, about })

const nextSecond = (now: Instant, minutes: number): Instant => startOfSecond(now) + SECOND + minutes * MINUTE

function whyNot({ state, plan }: Situation, planned: PlannedIncident): Sentence | null {
  if (planned.at >= (plan.briefing?.endsAt ?? Infinity)) return sentence(TEXT.afterEnd)
  return incidentOf(planned).unfit(state, planned.at)
}

const handlers = [
  ...drillHandlers,
  ...venueHandlers,

  serveView(api.rehearsalView, TRAINEE, (_, { venue }) => {
    const situation = situationOf(venue, venue.now())
    if (!situation) return null
    const { plan, now } = situation
    const script = scriptOf(situation)
    const { letters, asks, calls, unbegun } = script
    return {
      briefing: plan.briefing,
      seed: invigilatorOf(venue).isInExam ? null : plan.seed,
      sitting: invigilatorOf(venue).sitting,
      hasBegun: now > plan.startsAt,
      isOver: now >= (plan.briefing?.endsAt ?? Infinity),
      letters: letters
        .filter(({ at }) => at <= now)
        .toSorted((a, b) => b.at - a.at)
        .map(({ sender: _sender, form: _form, ...letter }) => ({ ...letter, isRead: letter.id in plan.read })),
      asks: asks.filter(({ isOptional }) => !isOptional).map(shown),
      board: boardAsks(script).map(shown),
      heldUp: unbegun.map(({ title, cause, isWaiting }) => ({ title: plan.briefing ? null : title, cause, isWaiting })),
      awaited: calls.filter(({ answeredAt }) => answeredAt > now).map(({ to }) => to),
    }
  }),

  serveMethod(api.readMethod, TRAINEE, ({ letter }, { venue }) =>
    venue.fault
      ? null
      : changePlan(venue, (situation) => ({
          read: { [letterIn(situation, letter).id]: situation.now, ...situation.plan.read },
        })),
  ),

  serveMethod(api.callMethod, TRAINEE, ({ ask }, { venue }) =>
    changePlan(venue, (situation) => {
      const outcome = outcomeOf(scriptOf(situation), ask)
      if (outcome === undefined) throw new Problem(TEXT.noAsk)
      return { calls: [...situation.plan.calls, { ask, at: situation.now, outcome }] }
    }),
  ),

  serveMethod(api.faxMethod, TRAINEE, async ({ letter, language }, { venue }) =>
    outgoingFile(await faxFileOf(venue.state, letterIn(situationIn(venue), letter), language)),
  ),

  serveMethod(api.hintMethod, TRAINEE, (_, { venue }) => {
    invigilatorOf(venue).use('hints')
    const mark = hintOf(situationIn(venue))
    return mark ? { title: mark.title, advice: mark.advice } : null
  }),

  serveView(api.surprisesView, TRAINEE, ({ inMinutes }, { venue }) => {
    const situation = situationIn(venue)
    const at = nextSecond(situation.now, inMinutes)
    return [...SURPRISES].map(([id, { title, ...planned }]) => ({
      id,
      title: sentence(title),
      unfit: whyNot(situation, { ...planned, at }),
    }))
  }),

  serveMethod(api.injectMethod, TRAINEE, async ({ inMinutes, what }, { venue }) => {
    if (invigilatorOf(venue).isInExam) throw new Problem(TEXT.inExam)
    const preset = typeof what === 'string' ? SURPRISES.get(what) : { kind: 'message', options: what }
    if (!preset) throw new Problem(TEXT.noSurprise)
    let at = 0
    await changePlan(venue, (situation) => {
      at = nextSecond(venue.now(), inMinutes)
      const planned = { kind: preset.kind, options: preset.options, at }
      const cause = whyNot(situation, planned)
      if (cause) throw new Problem(cause)
      return { incidents: [...situation.plan.incidents, planned] }
    })
    venue.actors = actorsOf(venue.stored)
    if (inMinutes === 0) await venue.skipTo(at)
    return at
  }),

  serveMethod(api.finishMethod, TRAINEE, async (_, { venue }) => {
    const { briefing } = situationIn(venue).plan
    if (!briefing) return
    venue.setSpeed(0)
    await venue.skipTo(briefing.endsAt)
  }),

  serveMethod(api.debriefMethod, TRAINEE, (_, { venue }) => debriefAndKeep(venue)),
]

export const rehearsalFeature: Feature = { handlers }
