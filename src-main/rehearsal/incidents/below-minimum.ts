import { z } from 'zod'
import type { State } from '#main/engine/state/state.ts'
import { printGrosze } from '#shared/money.ts'
import type { DealTerms } from '#shared/records/otc.ts'
import { m } from '#shared/text/message.ts'
import { accountToName } from '../market/accounts.ts'
import { CERTIFICATES, RIGHTS_PER_UNIT, TRADERS } from '../market/cast.ts'
import { incident } from '../world/incident.ts'
import type { IncidentStart } from '../world/scene.ts'
import { unlessOtcDay, whiteRightsOn } from './fitness.ts'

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

function dealOf(start: IncidentStart, state: State): DealTerms & { id: string } {
  const random = start.random('deal')
  const instrument = random.pick(whiteRightsOn(state, start.date))
  return {
    id: `M${start.number}-${random.whole(100, 999)}`,
    instrument,
    seller: random.pick(TRADERS.RPM.filter(({ role }) => role === 'producer')).id,
    buyer: random.pick(TRADERS.RPM.filter(({ role }) => role === 'obliged')).id,
    quantity: random.whole(210, 780) * RIGHTS_PER_UNIT,
    price: CERTIFICATES.get(instrument)?.price ?? 1,
  }
}

/** With `mistaken`, the Board's first resolution names a thousandth of the quantity. */
export const belowMinimum = incident(
  z.strictObject({ board: z.enum(['grants', 'refuses', 'mistaken']).default('grants') }),
  {
    unfit: unlessOtcDay,
    begin(start, state) {
      const { id, instrument, seller, buyer, quantity, price } = dealOf(start, state)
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
      const { id, instrument, seller, buyer, quantity } = dealOf(scene, scene.state)
      const { deals, waivers, days } = scene.state.records
      if (!deals.find(id)) return
      scene.screen = 'otc'
      scene.rulebook = 'ee-2017'
      const wrong = { quantity: quantity / RIGHTS_PER_UNIT, unit: 'toe' } as const
      Object.assign(scene.values, {
        id,
        instrument,
        seller: scene.name(seller),
        buyer: scene.name(buyer),
        quantity: { quantity, unit: 'toe' },
        wrong,
      })
      scene.letter('application', scene.at, { ...LETTERS.application, from: { member: seller }, via: 'fax' })

      const acceptedAt = days.find(scene.date)?.accepted?.at ?? Infinity
      const waivedAt = waivers
        .onDates(scene.date)
        .find(
          (one) =>
            !one.voided &&
            one.seller === seller &&
            one.buyer === buyer &&
            one.instrument === instrument &&
            one.quantity === quantity,
        )?.granted.at
      const answers = scene.consult('waiver', {
        to: 'board',
        about: ASK,
        isOpen: waivedAt === undefined && acceptedAt === Infinity,
        outcome: (earlier) =>
          board === 'refuses' ? 'refused' : board === 'mistaken' && earlier === 0 ? 'slip' : 'granted',
        isWorthRepeating: () => true,
        replies: {
          granted: { ...LETTERS.granted, via: 'fax', minutes: [4, 8] },
          slip: { ...LETTERS.granted, via: 'fax', minutes: [4, 8], values: { quantity: wrong } },
          refused: { ...LETTERS.refused, via: 'fax', minutes: [4, 8] },
        },
      })
      const [first, second] = answers
      const granted = answers.find(({ outcome }) => outcome === 'granted')
      const call = { minutes: 10, solution: () => scene.call('waiver') }
      scene.task('ask', TEACHINGS.ask, { ...call, from: scene.at, doneAt: first?.askedAt })
      if (first?.outcome === 'slip')
        scene.task('query', TEACHINGS.query, { ...call, from: first.at, doneAt: second?.askedAt })
      scene.requireGiven(waivedAt, granted?.at, 'board', 'OTC-7')
      if (granted) {
        scene.task('waive', TEACHINGS.record, {
          from: granted.at,
          minutes: 10,
          doneAt: waivedAt !== undefined && waivedAt <= acceptedAt ? waivedAt : null,
          solution: () => [
            { cmd: 'otc.waive', by: 'board', seller, buyer, instrument, quantity, reason: 'Reszta świadectwa' },
          ],
        })
      }
      if (board !== 'refuses' && waivedAt === undefined) scene.duty('accept-deals', scene.date, () => [])
    },
  },
)
