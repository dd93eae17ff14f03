import { incidentsFrom } from '#main/engine/decisions/incidents.ts'
import type { State } from '#main/engine/state/state.ts'
import { decidersView, decisionsView, decisionView, incidentsView } from '#shared/api/decisions.ts'
import { awaitsAnswer } from '#shared/records/decisions.ts'
import { incidentKey } from '#shared/records/incidents.ts'
import { addDays, type IsoDate } from '#shared/time.ts'
import { ADMINISTRATOR, allow, CHAIR, STAFF } from '../access/roles.ts'
import { serveView, type Feature } from '../handler.ts'
import type { OpenVenue } from '../open-venue.ts'
import { scansOf } from '../scans/feature.ts'
import { eventsOf, listed } from './listed.ts'

const DAYS_LISTED = 366
const firstListed = ({ today }: State): IsoDate => addDays(today, -DAYS_LISTED)

function decisionsIn(venue: OpenVenue): ReturnType<typeof listed>[] {
  const { decisions } = venue.state.records
  const all = new Set([...decisions.live.values(), ...decisions.onDates(firstListed(venue.state), venue.state.today)])
  const scans = scansOf(venue, {})
  return Array.from(all, (decision) => listed(decision, scans)).toSorted((a, b) => b.number - a.number)
}

const handlers = [
  serveView(decidersView, STAFF, (_, { venue: { state } }) => ({
    mandates: [...state.records.mandates.live.values()],
    isCountersigning: state.isCountersigning,
    signatories: [...state.records.people.live.values()].filter(({ active, role }) => active && CHAIR.includes(role))
      .length,
    waiting: [...state.records.requests.live.values()].filter(awaitsAnswer),
  })),

  serveView(decisionsView, STAFF, (_, { venue }) => decisionsIn(venue)),

  serveView(decisionView, STAFF, ({ number }, { venue }) => {
    const decision = venue.state.records.decisions.find(number)
    return decision ? { ...listed(decision, scansOf(venue, {})), events: eventsOf(venue.journal, decision) } : null
  }),

  serveView(incidentsView, STAFF, (_, { venue: { state } }) =>
    incidentsFrom(state, firstListed(state)).map(({ kind, id, since, until, reason, suspensions }) => ({
      suspensions: suspensions.map((halt) => halt.id),
      kind,
      id,
      since,
      until,
      reason,
      explanation: state.records.explanations.find(incidentKey({ kind, id })) ?? null,
    })),
  ),
]

export const decisionsFeature: Feature = {
  handlers,
  commands: [
    allow(ADMINISTRATOR, 'mandate.add', 'mandate.change', 'mandate.void', 'countersigning.set'),
    allow(CHAIR, 'decision.ask', 'decision.link', 'decision.decline', 'decision.drop', 'decision.countersign'),
    allow(CHAIR, 'incident.explain'),
  ],
}
