import { z } from 'zod'
import { rightsForDeals } from '#main/engine/clearing/cover.ts'
import { instrumentOf } from '#main/engine/state/lookup.ts'
import type { Instrument, State } from '#main/engine/state/state.ts'
import type { InputOf } from '#shared/commands/index.ts'
import { printGrosze } from '#shared/money.ts'
import type { DealTerms } from '#shared/records/otc.ts'
import { m } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'
import { dateOf, type IsoDate } from '#shared/time.ts'
import { accountToName } from '../market/accounts.ts'
import { certificateIn, inRole, RIGHTS_PER_UNIT } from '../market/cast.ts'
import { incident } from '../world/incident.ts'
import type { IncidentStart } from '../world/scene.ts'
import { unlessMembers, unlessOtcDay } from './fitness.ts'
import { certificatesOn, minimumOf } from './instruments.ts'
import { pickPair } from './parties.ts'

const ASK = m('Put the application for a waiver to the Board', 'Przedstaw Zarządowi wniosek o odstąpienie od minimum')

const LETTERS = {
  application: {
    subject: m('Application: a deal below the minimum', 'Wniosek: transakcja poniżej minimum'),
    body: m(
      'We ask the Board to allow deal {id}, in which we sell {quantity} of {instrument} to {buyer}. It is below the minimum because it is all that is left of a certificate which we have promised them.',
      'Wnosimy o zgodę Zarządu na transakcję {id}, w której sprzedajemy {quantity} {instrument}. Kupujący: {buyer}. Jest poniżej minimum, bo to cała reszta świadectwa, które mu przyrzekliśmy.',
    ),
  },
  granted: {
    subject: m('Resolution: the minimum is waived', 'Uchwała: zgoda na transakcję poniżej minimum'),
    body: m(
      'Resolution {ref}: the minimum is waived for one deal in {instrument}, of {quantity}. Seller: {seller}. Buyer: {buyer}.',
      'Uchwała nr {ref}: odstępuje się od minimum dla jednej transakcji na {instrument} o wolumenie {quantity}. Sprzedający: {seller}. Kupujący: {buyer}.',
    ),
  },
  refused: {
    subject: m('Resolution: no waiver', 'Uchwała: brak zgody'),
    body: m(
      'Resolution {ref}: the application is refused. The rights can be sold in a session.',
      'Uchwała nr {ref}: wniosek zostaje oddalony. Prawa można sprzedać na sesji.',
    ),
  },
}

const TEACHINGS = {
  ask: {
    title: ASK,
    advice: m(
      'Only the Board can waive the minimum, and without its waiver acceptance removes the deal. Call it at once.',
      'Od minimum może odstąpić tylko Zarząd, a bez jego zgody akceptacja usunie transakcję. Zadzwoń od razu.',
    ),
    rule: 'OTC-7',
  },
  query: {
    title: m('Have the Board correct its resolution', 'Poproś Zarząd o sprostowanie uchwały'),
    advice: m(
      'The resolution names {wrong}, and the deal is for {quantity}. A waiver serves only the exact quantity, so call again.',
      'Uchwała wymienia {wrong}, a transakcja opiewa na {quantity}. Zgoda dotyczy dokładnego wolumenu, więc zadzwoń ponownie.',
    ),
    rule: 'OTC-7',
  },
  record: {
    title: m('Record the Board’s waiver', 'Zapisz zgodę Zarządu'),
    advice: m(
      'Record it with the seller, the buyer, the instrument and the exact quantity, before you run the acceptance.',
      'Zapisz ją ze sprzedającym, kupującym, instrumentem i dokładnym wolumenem, zanim uruchomisz akceptację.',
    ),
    rule: 'OTC-7',
  },
}

const NO_MINIMUM = m(
  'It needs an instrument whose OTC deals have a minimum size.',
  'Wymaga instrumentu, w którym transakcje pozasesyjne mają minimalny wolumen.',
)
/** In rights. A smaller one leaves no room for a deal below it. */
const SMALLEST_MINIMUM = 10

const withMinimum = (state: State, date: IsoDate): Instrument[] =>
  certificatesOn(state, date).filter((one) => minimumOf(state, one, date) >= SMALLEST_MINIMUM)

/** It is the second draw, as in rehearsals that are already saved. */
function idOf(start: IncidentStart): string {
  const random = start.random('deal')
  random.next()
  return `M${start.number}-${random.whole(100, 999)}`
}

function dealOf(start: IncidentStart, state: State): DealTerms | undefined {
  const random = start.random('terms')
  const open = withMinimum(state, start.date).filter(({ suspensions }) => suspensions === 0)
  if (open.length === 0) return undefined
  const certificate = random.pick(open)
  const { code: instrument } = certificate
  const minimum = minimumOf(state, certificate, start.date)
  const lot = minimum >= SMALLEST_MINIMUM * RIGHTS_PER_UNIT ? RIGHTS_PER_UNIT : 1
  const quantity = Math.floor((minimum * random.between(0.21, 0.78)) / lot) * lot
  const sellers = inRole(start.cast, 'producer').filter(({ id }) => {
    const member = state.members.get(id)
    return member && !member.details.blocked && rightsForDeals(member, instrument) >= quantity
  })
  const buyers = inRole(start.cast, 'obliged').filter(({ id }) => !state.members.get(id)?.details.blocked)
  const [seller, buyer] = pickPair(random, sellers, buyers) ?? []
  const { price } = certificateIn(start.cast, instrument)
  return seller && buyer ? { instrument, seller, buyer, quantity, price } : undefined
}

/** With `mistaken`, the Board's first resolution names a thousandth of the quantity. */
export const belowMinimum = incident(
  z.strictObject({ board: z.enum(['grants', 'refuses', 'mistaken']).default('grants') }),
  {
    title: m('A deal below the minimum', 'Transakcja poniżej minimum'),
    unfit: (state, at) =>
      unlessOtcDay(state, at) ||
      unlessMembers(state, 'RPM', 2) ||
      (withMinimum(state, dateOf(at)).length === 0 && sentence(NO_MINIMUM)),
    waiting: {
      needs: m(
        'It needs an instrument with a minimum that is not suspended, and a seller who holds it.',
        'Wymaga niezawieszonego instrumentu z minimalnym wolumenem i sprzedającego, który go posiada.',
      ),
      begunAt: (start, { records }) => records.deals.find(idOf(start))?.entry.at,
      isReady: (start, state) => dealOf(start, state) !== undefined,
    },
    begin(start, state) {
      const deal = dealOf(start, state)
      if (!deal) return []
      const [id, { instrument, seller, buyer, quantity, price }] = [idOf(start), deal]
      const terms = { id, instrument, quantity, price: printGrosze(price) }
      return [
        {
          cmd: 'otc.enter',
          member: seller,
          kind: 'tpnr',
          side: 'sell',
          counterparty: buyer,
          ...terms,
          ...accountToName(state, seller, id),
        },
        { cmd: 'otc.confirm', member: buyer, id, ...accountToName(state, buyer, id) },
      ]
    },
    write(scene, { board }) {
      const { deals, waivers, days } = scene.state.records
      const deal = deals.find(idOf(scene))
      if (!deal) return
      const { id, instrument, seller, buyer, quantity } = deal
      const { unit, id: rulebook } = instrumentOf(scene.state, instrument).rules
      scene.screen = 'otc'
      scene.rulebook = rulebook
      const wrong = { quantity: Math.ceil(quantity / RIGHTS_PER_UNIT), unit }
      const waiver = (rights: number): InputOf<'otc.waive'> => ({
        cmd: 'otc.waive',
        by: 'board',
        seller,
        buyer,
        instrument,
        quantity: rights,
        reason: 'Reszta świadectwa',
      })
      Object.assign(scene.values, {
        id,
        instrument,
        seller: scene.name(seller),
        buyer: scene.name(buyer),
        quantity: { quantity, unit },
        wrong,
      })
      scene.letter('application', scene.at, { ...LETTERS.application, from: { member: seller }, via: 'fax' })

      const acceptedAt = days.find(scene.date)?.accepted?.at ?? Infinity
      const waivedAt = waivers
        .onDates(scene.date)
        .find(
          (one) =>
            scene.stands(one) &&
            one.seller === seller &&
            one.buyer === buyer &&
            one.instrument === instrument &&
            one.quantity === quantity,
        )?.granted.at
      const answers = scene.consult('waiver', {
        to: 'board',
        about: ASK,
        matter: 'otc.waive',
        isOpen: waivedAt === undefined && acceptedAt === Infinity,
        outcome: (earlier) =>
          board === 'refuses' ? 'refused' : board === 'mistaken' && earlier === 0 ? 'slip' : 'granted',
        isWorthRepeating: () => true,
        replies: {
          granted: { ...LETTERS.granted, via: 'fax', minutes: [4, 8], warrants: [{ command: waiver(quantity) }] },
          slip: {
            ...LETTERS.granted,
            via: 'fax',
            minutes: [4, 8],
            values: { quantity: wrong },
            warrants: [{ command: waiver(wrong.quantity) }],
          },
          refused: { ...LETTERS.refused, via: 'fax', minutes: [4, 8] },
        },
      })
      const [first, second] = answers
      const granted = answers.find(({ outcome }) => outcome === 'granted')
      const call = { minutes: 10, solution: () => scene.call('waiver') }
      scene.task('ask', TEACHINGS.ask, { ...call, from: scene.at, doneAt: first?.askedAt })
      if (first?.outcome === 'slip')
        scene.task('query', TEACHINGS.query, { ...call, from: first.at, doneAt: second?.askedAt })
      if (granted) {
        scene.task('waive', TEACHINGS.record, {
          from: granted.at,
          minutes: 10,
          doneAt: waivedAt !== undefined && waivedAt <= acceptedAt ? waivedAt : null,
          solution: () => [waiver(quantity)],
        })
      }
      if (board !== 'refuses' && waivedAt === undefined) scene.duty('accept-deals', scene.date, () => [])
    },
  },
)
