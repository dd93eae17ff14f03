import type { Command, CommandName, CommandOf } from '#shared/commands/index.ts'
import { amendmentHandlers } from './amendments/handlers.ts'
import { clearingHandlers } from './clearing/handlers.ts'
import { CommandReader, type Step } from './command-reader.ts'
import { incidentHandlers } from './decisions/incidents.ts'
import { mandateHandlers, requireDecider } from './decisions/mandates.ts'
import { countersigningHandlers, requireAnswer } from './decisions/register.ts'
import { decisionRequestHandlers } from './decisions/requests.ts'
import { decisionHandlers } from './error-trades/decision.ts'
import { requestHandlers } from './error-trades/request.ts'
import { statementHandlers } from './error-trades/statements.ts'
import { balancingHandlers } from './futures/balancing.ts'
import { finalSettlementHandlers } from './futures/final-settlement.ts'
import { settlementHandlers } from './futures/settlement.ts'
import { present } from './invariant.ts'
import { agreementHandlers } from './market-makers/agreements.ts'
import { trackQuoting } from './market-makers/presence.ts'
import { applicationHandlers } from './membership/applications.ts'
import { brokerHandlers } from './membership/brokers.ts'
import { acceptanceHandlers } from './otc/acceptance.ts'
import { tprHandlers } from './otc/additional-tpr.ts'
import { dealHandlers } from './otc/deals.ts'
import { faxHandlers } from './otc/fax.ts'
import { outageHandlers } from './otc/outages.ts'
import { shortfallHandlers } from './otc/shortfalls.ts'
import { waiverHandlers } from './otc/waivers.ts'
import { peopleHandlers } from './people/people.ts'
import { queryHandlers } from './queries.ts'
import { refusalOf, refuse, Refused } from './refuse.ts'
import { registryHandlers } from './registry/handlers.ts'
import { copyState } from './state/copy.ts'
import { interventionHandlers } from './supervision/interventions.ts'
import { deliveryHandlers } from './notices/deliveries.ts'
import { failedDeliveryHandlers } from './notices/failed-deliveries.ts'
import { ownWordsHandlers } from './notices/own-words.ts'
import { restrictionHandlers } from './supervision/restrictions.ts'
import { sessionChangeHandlers } from './supervision/session-changes.ts'
import { suspensionHandlers } from './supervision/suspensions.ts'
import { surveillanceHandlers } from './surveillance/handlers.ts'
import { orderHandlers } from './trading/handlers.ts'
import { followSchedules } from './trading/sessions.ts'
import { triggerStops } from './trading/stops.ts'
import { trayHandlers } from './tray/tray.ts'
import { Turn, type Handlers } from './turn.ts'
import { venueHandlers } from './venue/handlers.ts'
import { listingSlipHandlers } from './venue/listing-slips.ts'
import { listingHandlers } from './venue/listing.ts'
import { memberHandlers } from './venue/members.ts'

const HANDLERS: Handlers<Exclude<CommandName, 'downtime.record' | 'restore.record'>> = {
  batch: runBatch,
  ...venueHandlers,
  ...amendmentHandlers,
  ...memberHandlers,
  ...listingHandlers,
  ...listingSlipHandlers,
  ...orderHandlers,
  ...clearingHandlers,
  ...suspensionHandlers,
  ...sessionChangeHandlers,
  ...restrictionHandlers,
  ...deliveryHandlers,
  ...failedDeliveryHandlers,
  ...ownWordsHandlers,
  ...interventionHandlers,
  ...dealHandlers,
  ...waiverHandlers,
  ...acceptanceHandlers,
  ...outageHandlers,
  ...faxHandlers,
  ...trayHandlers,
  ...shortfallHandlers,
  ...tprHandlers,
  ...balancingHandlers,
  ...settlementHandlers,
  ...finalSettlementHandlers,
  ...agreementHandlers,
  ...applicationHandlers,
  ...brokerHandlers,
  ...registryHandlers,
  ...surveillanceHandlers,
  ...mandateHandlers,
  ...decisionRequestHandlers,
  ...countersigningHandlers,
  ...incidentHandlers,
  ...peopleHandlers,
  ...requestHandlers,
  ...statementHandlers,
  ...decisionHandlers,
  ...queryHandlers,
}

type Handler = (turn: Turn, command: Command) => unknown

// oxlint-disable-next-line typescript/no-unsafe-type-assertion -- each handler is found by its own command's name
const HANDLER_BY_NAME = new Map(Object.entries(HANDLERS) as [string, Handler][])

/** Without any of these a command names no other authority, time of decision or request, so none has to be checked. */
const DECISION_FIELDS = new Set(['by', 'decidedAt', 'answers'])

/** `execute` itself runs the two commands that have none, since they come before the clock moves. */
function handlerFor(cmd: CommandName, fields: string[]): Handler | undefined {
  const handler = HANDLER_BY_NAME.get(cmd)
  if (!handler || !fields.some((field) => DECISION_FIELDS.has(field))) return handler
  return (turn, command) => {
    requireDecider(turn, command)
    requireAnswer(turn, command)
    return handler(turn, command)
  }
}

export const commandReader = new CommandReader(handlerFor)

/** Runs one command as a step: its handler, the phases that it moved, then the stops that it made due (STP-2). */
export function runStep(turn: Turn, { cmd, command, handler }: Step<Handler | undefined>): unknown {
  const start = turn.events.length
  const result = present(handler, 'a handler')(turn, command)
  if (cmd === 'batch' || turn.events.length === start) return result
  if (!turn.isRoutineSince(start)) followSchedules(turn)
  triggerStops(turn, start)
  trackQuoting(turn, start)
  return result
}

const NEVER_IN_BATCH = new Set<CommandName>(['batch', 'venue.open', 'downtime.record', 'restore.record'])

/** The commands are tried on a copy, and only if all of them pass do their events reach the venue. */
function runBatch(turn: Turn, { commands }: CommandOf<'batch'>): void {
  const trial = new Turn(copyState(turn.state), turn.sender, turn.apply)
  for (const [index, input] of commands.entries()) {
    const refused = refusalOf(() => {
      const step = commandReader.read(input)
      if (!('cmd' in step)) throw new Refused(step)
      if (NEVER_IN_BATCH.has(step.cmd) || step.command.at !== undefined) refuse('not-in-batch')
      runStep(trial, step)
    })
    if (refused) throw new Refused({ ...refused, index })
  }
  for (const event of trial.events) turn.emit(event)
}
