import type { z } from 'zod'
import { otherPartiesOf, statementOf, tradesOfParty } from '#main/engine/error-trades/case.ts'
import { orderAsTraded } from '#main/engine/error-trades/wrong-order.ts'
import { findOrder, findTrade } from '#main/engine/state/lookup.ts'
import type { State } from '#main/engine/state/state.ts'
import type { Content } from '#main/papers/document.ts'
import { MEDIA_TYPES, rehearsalPrefix } from '#main/papers/file-names.ts'
import { finish } from '#main/papers/finish.ts'
import { renderInWorker } from '#main/papers/render/in-worker.ts'
import { cancellationRequest, requestForm } from '#main/papers/rif/cancellation-request.ts'
import { cancellationStatement, statementForm } from '#main/papers/rif/cancellation-statement.ts'
import type { OutgoingFile } from '#shared/api/protocol.ts'
import type { memberFormMethod, StatementAsked } from '#shared/api/terminal-forms.ts'
import { Problem } from '#shared/problem.ts'
import { m } from '#shared/text/message.ts'
import { printInstant } from '#shared/time.ts'
import type { OpenVenue } from '../open-venue.ts'
import { outgoingFile } from '../outgoing-file.ts'
import { inTurn } from './in-turn.ts'
import { TerminalState } from './state.ts'

type Wanted = z.output<typeof memberFormMethod.params>
type WantedOf<Paper> = Extract<Wanted, { paper: Paper }>

const TEXT = {
  noTrades: m(
    'You have no order {order} with a trade that can be cancelled. Only the RIF’s continuous trades can be, until they go to the clearing house.',
    'Nie masz zlecenia {order} z transakcją, którą można anulować. Dotyczy to tylko transakcji z notowań ciągłych RIF, przed przekazaniem ich Izbie.',
  ),
  otherTrade: m(
    'Trade {trade} is not one of order {order} that can be cancelled.',
    'Transakcja {trade} nie należy do tych transakcji zlecenia {order}, które można anulować.',
  ),
  notAsked: m(
    'The exchange does not await your statement on trade {trade}.',
    'Giełda nie czeka na Twoje oświadczenie w sprawie transakcji {trade}.',
  ),
  noReason: m('A refusal needs its reason.', 'Brak zgody wymaga uzasadnienia.'),
  busy: m(
    'Your last form is still being made; wait for it.',
    'Poprzedni formularz jest jeszcze przygotowywany; poczekaj na niego.',
  ),
}

/** ERR-4 */
export function statementsAsked(state: State, member: string): StatementAsked[] {
  return [...state.records.cases.live.values()].flatMap((found) => {
    const { status, instrument, deadline } = found
    const isAsked = status === 'notified' && otherPartiesOf(found).includes(member) && !statementOf(found, member)
    return isAsked && deadline !== null
      ? { instrument, trades: tradesOfParty(found, member), deadline: printInstant(deadline) }
      : []
  })
}

/** ERR-1. Whether a trade is in another member's case is not looked at, since that would give the case away. */
function request(state: State, member: string, wanted: WantedOf<'cancellation-request'>): Content {
  const { errors, signedBy } = wanted
  const order = findOrder(state, member, wanted.order)
  const open = (order?.trades ?? []).filter((number) => {
    const trade = findTrade(state, number)
    return trade?.kind === 'continuous' && trade.cancelledAt === undefined && state.openTrades.has(number)
  })
  if (!order || open.length === 0) throw new Problem(TEXT.noTrades, { order: wanted.order })
  const other = wanted.trades?.find((number) => !open.includes(number))
  if (other !== undefined) throw new Problem(TEXT.otherTrade, { trade: String(other), order: order.id })
  const trades = open.filter((number) => wanted.trades?.includes(number) ?? true)
  const terms = orderAsTraded(state, order, trades[0])
  const { id, instrument } = order
  return requestForm(state, {
    applicant: member,
    order: id,
    instrument,
    terms,
    errors: [...new Set(errors)],
    trades,
    signedBy,
  })
}

function statement(state: State, member: string, wanted: WantedOf<'cancellation-statement'>): Content {
  const { trade, consent, reason, signedBy } = wanted
  const asked = statementsAsked(state, member).find(({ trades }) => trades.includes(trade))
  if (!asked) throw new Problem(TEXT.notAsked, { trade: String(trade) })
  if (!consent && !reason) throw new Problem(TEXT.noReason)
  const { instrument, trades } = asked
  return statementForm(state, { member, instrument, trades, consent, refusalReason: reason || undefined, signedBy })
}

export async function formFor(venue: OpenVenue, member: string, wanted: Wanted): Promise<OutgoingFile> {
  const { state } = venue
  const [{ title }, content] =
    wanted.paper === 'cancellation-request'
      ? [cancellationRequest, request(state, member, wanted)]
      : [cancellationStatement, statement(state, member, wanted)]
  const origin = { venue: state.profile.name, rehearsal: state.profile.mode === 'rehearsal', at: venue.now() }
  const job = { document: finish(title, content, origin), format: 'pdf', language: wanted.language } as const
  const [bytes = new Uint8Array()] = await inTurn(venue.part(TerminalState).forms, member, TEXT.busy, () =>
    renderInWorker([job]),
  )
  return outgoingFile({ name: `${rehearsalPrefix(state)}${wanted.paper}.pdf`, mediaType: MEDIA_TYPES.pdf, bytes })
}
