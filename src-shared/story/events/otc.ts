import type { OtcEvent } from '../../events/otc.ts'
import type { Grosze } from '../../money.ts'
import { removalTerm, type DealState, type FaxFields, type OutageTimes, type TprFields } from '../../records/otc.ts'
import { m, type Sentence } from '../../text/message.ts'
import { sentence, type Values } from '../../text/translate.ts'
import type { FaxFormKind } from '../../vocabulary.ts'
import { ifGiven, joined, REASON } from '../phrases.ts'
import { teller, type Tellers, type UnitOf } from '../teller.ts'

const LOT = m('{quantity} of {instrument} at {price}', '{instrument}, {quantity} po {price}')
const FORM = m(
  'from {issuer}, received {receivedAt}: {seller} sells {buyer} {lot}{account}',
  'od {issuer}, wpływ {receivedAt}; {seller} sprzedaje członkowi {buyer}: {lot}{account}',
)
const SINCE = m('from {value}', 'od {value}')
const UNTIL = m('to {value}', 'do {value}')
const WAIVER = m(', under waiver {value}', ', na podstawie zgody nr {value}')
export const ON_ACCOUNT = m(', account {value}', ', konto {value}')
const BUY_ACCOUNT = m(', buyer’s account {value}', ', konto kupującego {value}')
const SELL_ACCOUNT = m(', seller’s account {value}', ', konto sprzedającego {value}')
const RECEIVED = m(', received {value}', ', wpływ {value}')

const OTHER_THAN = m(
  'Checked: the terms are those of {ids}, but this is another deal.',
  'Sprawdzono: warunki są takie jak w {ids}, ale to inna transakcja.',
)

/** FAX-5 */
export const tellOtherThan = (ids: readonly string[]): Sentence => sentence(OTHER_THAN, { ids: ids.join(', ') })

/** A request's accounts and its time of receipt, to end a sentence. */
export const tellParticulars = ({ buyAccount, sellAccount, receivedAt }: Partial<TprFields>): Sentence =>
  joined(
    [
      ifGiven(BUY_ACCOUNT, buyAccount),
      ifGiven(SELL_ACCOUNT, sellAccount),
      ifGiven(RECEIVED, receivedAt ? { dateTime: receivedAt } : null),
    ],
    '',
  )

const tellLot = (terms: { instrument: string; quantity: number; price: Grosze }, unitOf: UnitOf): Sentence =>
  sentence(LOT, {
    instrument: terms.instrument,
    quantity: { quantity: terms.quantity, unit: unitOf(terms.instrument) },
    price: { money: terms.price },
  })

const tellTimes = ({ since, until }: OutageTimes): Sentence =>
  joined([ifGiven(SINCE, { dateTime: since }), ifGiven(UNTIL, until !== null && { dateTime: until })], ' ')

const formAndOutcome = ({ form, standing }: { form: FaxFormKind; standing: DealState }): Values => ({
  form: { term: `form.${form}` },
  standing: joined(
    [{ term: `deal.${standing.status}` }, standing.removal && { term: `removal.${standing.removal}` }],
    ': ',
  ),
})

function faxed(
  event: { form: FaxFormKind; standing: DealState; fields: FaxFields; otherThan?: string[] },
  unitOf: UnitOf,
): Values {
  const { issuer, seller, buyer, receivedAt } = event.fields
  const lot = tellLot(event.fields, unitOf)
  return {
    ...formAndOutcome(event),
    word: ifGiven(m(' {value}', ' {value}'), event.otherThan && tellOtherThan(event.otherThan)),
    fields: sentence(FORM, {
      issuer,
      seller,
      buyer,
      lot,
      account: ifGiven(ON_ACCOUNT, event.fields.account),
      receivedAt: { dateTime: receivedAt },
    }),
  }
}

function shortfallFigures(event: { instrument: string; quantity: number; missing: number }, unitOf: UnitOf): Values {
  const unit = unitOf(event.instrument)
  return { quantity: { quantity: event.quantity, unit }, left: { quantity: event.missing, unit } }
}

export const otcTellers: Tellers<OtcEvent> = {
  'deal.entered': teller(
    '{enteredBy, select, sell {{seller} enters {kind} {id}, selling {buyer}} other {{buyer} enters {kind} {id}, buying from {seller}}} {lot}{account}.',
    '{enteredBy, select, sell {{seller} wprowadza {kind} {id}: sprzedaż członkowi {buyer}} other {{buyer} wprowadza {kind} {id}: kupno od {seller}}}, {lot}{account}.',
    (deal, unitOf) => ({
      kind: { term: `trade.${deal.kind}` },
      lot: tellLot(deal, unitOf),
      account: ifGiven(ON_ACCOUNT, deal.account),
    }),
  ),
  'deal.modified': teller(
    'Deal {id} is changed to {lot}.',
    'Transakcja pozasesyjna {id} zmienia się na: {lot}.',
    (deal, unitOf) => ({
      lot: tellLot(deal, unitOf),
    }),
  ),
  'deal.confirmed': teller(
    '{member} confirms deal {id}{account}.',
    '{member} potwierdza transakcję pozasesyjną {id}{account}.',
    ({ account }) => ({ account: ifGiven(ON_ACCOUNT, account) }),
  ),
  'deal.withdrawal-asked': teller(
    '{member} asks to withdraw deal {id}; the other party must ask too.',
    '{member} prosi o wycofanie transakcji pozasesyjnej {id}; musi o to poprosić też druga strona.',
    undefined,
    ({ letter }) => letter,
  ),
  'deal.withdrawn': teller(
    '{member} withdraws deal {id}.',
    '{member} wycofuje transakcję pozasesyjną {id}.',
    undefined,
    ({ letter }) => letter,
  ),
  'withdrawal.voided': teller(
    'The request of {member} to withdraw deal {id} is voided. The deal is confirmed.',
    'Wniosek członka {member} o wycofanie transakcji {id} zostaje unieważniony. Transakcja jest potwierdzona.',
  ),
  'deal.accepted': teller(
    'Deal {id} is accepted as trade {trade}{waiver}.',
    'Transakcja pozasesyjna {id} zostaje zaakceptowana pod numerem {trade}{waiver}.',
    ({ waiver }) => ({ waiver: ifGiven(WAIVER, waiver) }),
  ),
  'deal.removed': teller(
    'Deal {id} is removed: {removal}.',
    'Transakcja pozasesyjna {id} zostaje usunięta: {removal}.',
    ({ removal, lacksNotification = false }) => ({
      removal: { term: removalTerm(removal, lacksNotification) },
    }),
  ),
  'waiver.granted': teller(
    'Waiver {number} lets {seller} sell {buyer} {quantity} of {instrument}, whatever the minimum size.',
    'Zgoda nr {number}: {seller} może sprzedać {instrument}, {quantity}, członkowi {buyer} bez względu na minimalny wolumen.',
    ({ waiver: { number, seller, buyer, instrument, quantity } }, unitOf) => ({
      number,
      seller,
      buyer,
      instrument,
      quantity: { quantity, unit: unitOf(instrument) },
    }),
    ({ waiver }) => waiver.granted,
  ),
  'waiver.voided': teller('Waiver {number} is voided.', 'Zgoda nr {number} zostaje unieważniona.'),
  'acceptance.ran': teller(
    'The OTC acceptance of {date} is complete{atDayEnd, select, true { as the day ends} other {}}: {accepted} accepted, {removed} removed.{left, plural, =0 {} other { Pages still in the tray: {numbers}.}}',
    'Kończy się akceptacja transakcji pozasesyjnych z {date}{atDayEnd, select, true {, z końcem dnia} other {}}. Zaakceptowane: {accepted}, usunięte: {removed}.{left, plural, =0 {} other { Strony, które zostały w tacce: {numbers}.}}',
    ({ date, inTray = [] }) => ({ date: { date }, left: inTray.length, numbers: inTray.join(', ') }),
  ),
  'outage.declared': teller(
    'Outage {number} of the exchange’s system is declared, {times}.',
    'Ogłoszono awarię nr {number} systemu giełdy, {times}.',
    ({ outage }) => ({ number: outage.number, times: tellTimes(outage) }),
    ({ outage }) => outage.declared,
  ),
  'outage.ended': teller(
    'Outage {number} is over as of {end}.',
    'Koniec awarii nr {number}: {end}.',
    ({ at, until = at }) => ({ end: { dateTime: until } }),
  ),
  'outage.corrected': teller(
    'Outage {number} is corrected: {times}.',
    'Poprawiono czas awarii nr {number}: {times}.',
    ({ times }) => ({
      times: tellTimes(times),
    }),
  ),
  'outage.voided': teller(
    'The record of outage {number} is voided.',
    'Wpis o awarii nr {number} zostaje unieważniony.',
  ),
  'fax.recorded': teller(
    'A faxed {form} of deal {id}, {fields}.{word} The deal is {standing}.',
    'Faks: {form} transakcji {id} {fields}.{word} Transakcja jest {standing}.',
    faxed,
  ),
  'fax.corrected': teller(
    'The faxed {form} of deal {id} is corrected, {fields}.{word} The deal is {standing}.',
    'Poprawiono faks: {form} transakcji {id} {fields}.{word} Transakcja jest {standing}.',
    faxed,
  ),
  'fax.voided': teller(
    'The faxed {form} of deal {id} is voided. The deal is {standing}.',
    'Unieważniono faks: {form} transakcji {id}. Transakcja jest {standing}.',
    formAndOutcome,
  ),
  'fax.joined': teller(
    'The faxed {form} that was recorded as {from} is joined to deal {id}. The deal is {standing}.',
    'Faks: {form} zapisane jako {from} zostaje dołączone do transakcji {id}. Transakcja jest {standing}.',
    formAndOutcome,
  ),
  'shortfall.recorded': teller(
    'Shortfall {id}: {member} lacks {quantity} of {instrument}{account}, to be covered on {due} at the latest.',
    'Niedobór {id} członka {member}: {instrument}, {quantity}{account}, do uzupełnienia najpóźniej {due}.',
    ({ shortfall: { id, member, instrument, quantity, due, account } }, unitOf) => ({
      account: ifGiven(ON_ACCOUNT, account),
      id,
      member,
      instrument,
      quantity: { quantity, unit: unitOf(instrument) },
      due: { date: due },
    }),
    ({ shortfall }) => shortfall.recorded,
  ),
  'shortfall.reported': teller(
    'The member reports its order to cover shortfall {id}, received {receivedAt}.',
    'Członek zawiadamia o zleceniu na pokrycie niedoboru {id}, wpływ {receivedAt}.',
    ({ receivedAt }) => ({ receivedAt: { dateTime: receivedAt } }),
  ),
  'shortfall.report-voided': teller(
    'The record of the member’s report on shortfall {id} is voided.',
    'Wpis o zawiadomieniu członka w sprawie niedoboru {id} zostaje unieważniony.',
  ),
  'shortfall.reduced': teller(
    'Trade {trade} reduces shortfall {id} by {quantity}. {missing, plural, =0 {It is covered} other {Still missing: {left}}}.',
    'Transakcja {trade} zmniejsza niedobór {id} o {quantity}. {missing, plural, =0 {Niedobór jest pokryty} other {Do uzupełnienia: {left}}}.',
    shortfallFigures,
  ),
  'shortfall.overdue': teller('Shortfall {id} is overdue.', 'Minął termin uzupełnienia niedoboru {id}.'),
  'shortfall.corrected': teller(
    'Shortfall {id} is corrected to {quantity}. Still missing: {left}.',
    'Niedobór {id} poprawiono na {quantity}. Do uzupełnienia: {left}.',
    shortfallFigures,
  ),
  'shortfall.voided': teller('The record of shortfall {id} is voided.', 'Wpis o niedoborze {id} zostaje unieważniony.'),
  'tpr.requested': teller(
    'Request {id}: {buyer} asks for an additional TPR on {date}, buying from {seller} {lot}{particulars}.',
    'Wniosek {id}: {buyer} prosi o dodatkową TPR w dniu {date}, kupno od {seller}: {lot}{particulars}.',
    ({ request }, unitOf) => ({
      id: request.id,
      buyer: request.buyer,
      seller: request.seller,
      date: { date: request.date },
      lot: tellLot(request, unitOf),
      particulars: tellParticulars(request),
    }),
    ({ request }) => request.requested,
  ),
  'tpr.corrected': teller(
    'Request {id} for an additional TPR is corrected: on {date}, from {seller}, {lot}{particulars}.',
    'Poprawiono wniosek {id} o dodatkową TPR: w dniu {date}, od {seller}, {lot}{particulars}.',
    ({ instrument, fields }, unitOf) => ({
      seller: fields.seller,
      date: { date: fields.date },
      lot: tellLot({ ...fields, instrument }, unitOf),
      particulars: tellParticulars(fields),
    }),
  ),
  'tpr.voided': teller(
    'Request {id} for an additional TPR is voided.',
    'Wniosek {id} o dodatkową TPR zostaje unieważniony.',
  ),
  'tpr.agreed': teller(
    'Request {id} for an additional TPR is agreed.',
    'Wniosek {id} o dodatkową TPR zostaje uzgodniony.',
  ),
  'tpr.decided': teller(
    'Request {id} for an additional TPR is {approve, select, true {approved} other {refused}}.{reason}',
    'Wniosek {id} o dodatkową TPR zostaje {approve, select, true {zatwierdzony} other {odrzucony}}.{reason}',
    ({ reason }) => ({ reason: ifGiven(REASON, reason) }),
  ),
  'tpr.executed': teller(
    'Additional TPR {id} is executed as trade {trade}.',
    'Dodatkowa TPR {id} zostaje zawarta pod numerem {trade}.',
  ),
  'tpr.lapsed': teller('Request {id} for an additional TPR lapses.', 'Wygasa wniosek {id} o dodatkową TPR.'),
}
