import type { z } from 'zod'
import { kindsOnRif } from '#main/engine/membership/accounts.ts'
import { boardOf, listedToday } from '#main/engine/state/board.ts'
import { findOrder, knownInstrument, knownMember } from '#main/engine/state/lookup.ts'
import type { MemberState, State } from '#main/engine/state/state.ts'
import type { View } from '#shared/api/endpoint.ts'
import { publicAnnouncementsView, publicVenueView } from '#shared/api/public-page.ts'
import * as api from '#shared/api/terminal.ts'
import { memberFormMethod, statementsAskedView } from '#shared/api/terminal-forms.ts'
import { connectedView, setTerminalServerMethod, terminalServerView } from '#shared/api/terminal-server.ts'
import { printInstant, startOfSecond } from '#shared/time.ts'
import { memberActedFor } from '../access/caller.ts'
import { ADMINISTRATOR, BROKER, PUBLIC, STAFF, type Roles } from '../access/roles.ts'
import { serveMethod, serveView, type Feature, type Handler } from '../handler.ts'
import type { OpenVenue } from '../open-venue.ts'
import { SharedView } from '../subscriptions.ts'
import { publicAmendments } from './amendments.ts'
import { announcementsFor } from './announcements.ts'
import { Attendance } from './attendance.ts'
import { Receipts } from './receipts.ts'
import { sendForMember } from './command.ts'
import { ownDeals } from './deals.ts'
import { formFor, statementsAsked } from './forms.ts'
import { ownCover, ownOrderOf, ownOrders, ownTrades } from './own.ts'
import { publicAnnouncements, publicVenueOf } from './public-page.ts'
import { listingOf, publicInstrumentOf, quoteOf } from './public.ts'
import { publishedResults } from './results.ts'
import { TerminalServer } from './server.ts'
import { noteShown } from './shown-notices.ts'
import { TerminalState } from './state.ts'
import { statementFor } from './statement.ts'

/** It is worked out once for all terminals and the public's page, so it is not told who asks. */
function publicView<Schema extends z.ZodType, Result>(
  endpoint: View<Schema, Result>,
  work: (params: z.output<Schema>, venue: OpenVenue) => NoInfer<Result>,
  roles: Roles = [...BROKER, ...PUBLIC],
): Handler {
  return serveView<Schema, unknown>(endpoint, roles, (params, { venue }) => {
    return new SharedView(JSON.stringify([endpoint.name, params]), () => work(params, venue))
  })
}

/** It is worked out once for all of a member's terminals. */
function ownView<Schema extends z.ZodType, Result>(
  endpoint: View<Schema, Result>,
  work: (params: z.output<Schema>, member: MemberState, venue: OpenVenue) => NoInfer<Result>,
): Handler {
  return serveView<Schema, unknown>(endpoint, BROKER, (params, { venue, caller, connection }) => {
    const member = memberActedFor(caller)
    venue.part(Attendance).note(connection, member)
    const key = JSON.stringify([endpoint.name, params, member])
    return new SharedView(key, () => work(params, knownMember(venue.state, member), venue))
  })
}

const rpmMembers = ({ members }: State): { id: string; name: string }[] =>
  [...members.values()].flatMap(({ details: { id, name, markets } }) => (markets.includes('RPM') ? [{ id, name }] : []))

const handlers = [
  // Whole seconds, or it would be news to every terminal in every round.
  publicView(api.terminalClockView, (_, venue) => {
    const now = venue.now()
    return { now: printInstant(startOfSecond(now)), speed: venue.speed }
  }),
  publicView(api.quotesView, (_, venue) =>
    listedToday(venue.state).map((one) => quoteOf(venue.state, one, venue.now())),
  ),
  publicView(api.publicInstrumentView, ({ instrument }, venue) =>
    publicInstrumentOf(venue.state, knownInstrument(venue.state, instrument), venue.now()),
  ),
  publicView(api.publishedResultsView, ({ date }, venue) => publishedResults(venue.state, date, venue.now())),
  publicView(publicVenueView, (_, { state }) => publicVenueOf(state), PUBLIC),
  publicView(publicAnnouncementsView, (_, venue) => publicAnnouncements(venue), PUBLIC),

  ownView(
    api.terminalVenueView,
    (_, { details: { id, name, otcCode, markets, accounts, blocked } }, { state, fault }) => ({
      name: state.profile.name,
      mode: state.profile.mode,
      phone: state.profile.phone,
      takesCommands: fault === null,
      member: {
        id,
        name,
        otcCode,
        markets,
        accounts: accounts.map((account) => account.name),
        registeredAccounts: accounts,
        accountKindsOnRif: kindsOnRif(state, id),
        blocked: blocked !== null,
      },
      instruments: boardOf(state).map(listingOf),
      amendments: publicAmendments(state),
    }),
  ),
  ownView(api.ownOrdersView, ({ finished, before }, member, venue) => ownOrders(venue, member, finished, before)),
  ownView(api.ownTradesView, ({ before }, { details }, venue) => ownTrades(venue, details.id, before)),
  ownView(api.ownDealsView, (_, { details }, venue) => ownDeals(venue.state, details.id, venue.now())),
  ownView(api.ownCoverView, (_, member, { state }) => ownCover(state, member)),
  ownView(statementsAskedView, (_, { details }, { state }) => statementsAsked(state, details.id)),
  ownView(api.announcementsView, (_, { details }, venue) => {
    const announcements = announcementsFor(venue, details.id)
    noteShown(venue, details.id, announcements)
    return announcements
  }),

  serveMethod(api.memberCommandMethod, { roles: BROKER, carriesCommand: true }, (request, { venue, caller }) =>
    sendForMember(venue, caller, request),
  ),
  serveMethod(api.ownOrderMethod, BROKER, ({ id }, { venue, caller }) => {
    const order = findOrder(venue.state, memberActedFor(caller), id)
    return order ? ownOrderOf(order) : null
  }),
  serveMethod(api.shownMethod, BROKER, ({ notices }, { venue, caller }) =>
    venue.part(Receipts).record(memberActedFor(caller), notices),
  ),
  serveMethod(api.counterpartiesMethod, BROKER, (_, { venue }) => rpmMembers(venue.state)),
  serveMethod(memberFormMethod, BROKER, (wanted, { venue, caller }) => formFor(venue, memberActedFor(caller), wanted)),
  serveMethod(api.statementMethod, BROKER, (wanted, { venue, caller }) =>
    statementFor(venue, memberActedFor(caller), wanted),
  ),

  serveView(terminalServerView, { roles: STAFF, showsPresent: true }, (_, { venue }) =>
    venue.part(TerminalServer).status(),
  ),
  serveView(connectedView, { roles: STAFF, showsPresent: true }, (_, { venue }) => venue.part(Attendance).connected()),
  serveMethod(setTerminalServerMethod, { roles: ADMINISTRATOR, usesFiles: true }, ({ settings }, { venue }) =>
    venue.part(TerminalServer).set(settings),
  ),
]

export const terminalFeature: Feature = { handlers, parts: [TerminalServer, TerminalState, Receipts, Attendance] }
