import { z } from 'zod'
import { instrumentOf } from '#main/engine/state/lookup.ts'
import type { Instrument, State } from '#main/engine/state/state.ts'
import { otcWindowOn } from '#main/engine/venue/calendar.ts'
import { asAmended } from '#shared/amendments/words.ts'
import type { InputOf } from '#shared/commands/index.ts'
import { printGrosze } from '#shared/money.ts'
import type { FaxFields, Outage } from '#shared/records/otc.ts'
import { m } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'
import { dateOf, isInEarlierMinute, MINUTE, printInstant, type Instant, type IsoDate } from '#shared/time.ts'
import { FAX_FORMS, type FaxFormKind } from '#shared/vocabulary.ts'
import { certificateIn, RIGHTS_PER_UNIT, tradersIn } from '../market/cast.ts'
import { incident } from '../world/incident.ts'
import type { Scene } from '../world/scene.ts'
import { minutes } from './faults.ts'
import { unlessMembers, unlessOtcDay } from './fitness.ts'
import { certificatesOn, minimumOf, preferring } from './instruments.ts'

const LETTERS = {
  alarm: {
    subject: m('The OTC system is down', 'System transakcji pozasesyjnych nie działa'),
    body: m(
      'Members have not been able to enter or confirm OTC deals since {since}. We have told them to use the fax until we call again.',
      'Od {since} członkowie nie mogą wprowadzać ani potwierdzać transakcji pozasesyjnych. Poleciliśmy im korzystać z faksu do odwołania.',
    ),
  },
  repaired: {
    subject: m('The OTC system is back', 'System transakcji pozasesyjnych znów działa'),
    body: m(
      'The outage is over, and members can use the system again.',
      'Awaria usunięta, członkowie znów mogą korzystać z systemu.',
    ),
  },
  form: {
    subject: m('TPNR {id}: {form}', 'TPNR {id}: {form}'),
    body: m('The deal is in {instrument}.', 'Transakcja dotyczy instrumentu {instrument}.'),
  },
  plea: {
    subject: m('About our confirmation of {id}', 'W sprawie naszego potwierdzenia {id}'),
    body: m(
      'Our fax machine jammed. It was only a few minutes: could you put it down as received before {closesAt}?',
      'Zaciął nam się faks. To tylko kilka minut: czy można wpisać, że dotarło przed {closesAt}?',
    ),
  },
}

const TEACHINGS = {
  declare: {
    title: m('Declare the outage', 'Ogłoś awarię'),
    advice: m(
      'Declare it from when it really began ({since}). A faxed form counts only if it was received during an outage.',
      'Ogłoś ją od chwili, w której naprawdę się zaczęła ({since}). Formularz z faksu liczy się tylko wtedy, gdy wpłynął podczas awarii.',
    ),
    rule: 'FAX-2',
  },
  record: {
    title: m('Type in the {form} of {id}', 'Wpisz {form} transakcji {id}'),
    advice: m(
      'Type in each form as it reads, with the time at which it came: within {minutes} minutes, so that a missing half can still be asked for, and before you run the acceptance.',
      'Wpisz każdy formularz tak, jak brzmi, z godziną wpływu: w ciągu {minutes} minut, aby zdążyć upomnieć się o drugi z pary, i zanim uruchomisz akceptację.',
    ),
    rule: 'FAX-3',
  },
  late: {
    title: m('You let in the late {form} of {id}', 'Przyjęto spóźnione {form} transakcji {id}'),
    advice: m(
      'A form counts by its true time of receipt. One that came at {closesAt}{amended} or later stays out, and its deal is removed at acceptance.',
      'Liczy się prawdziwa godzina wpływu. Formularza, który dotarł o {closesAt}{amended} lub później, nie wpisuje się, a transakcję usuwa akceptacja.',
    ),
    rule: 'FAX-2',
  },
}

const NO_FAX = m(
  'It needs an instrument whose rulebook allows deals by fax.',
  'Wymaga instrumentu, którego zasady obrotu dopuszczają transakcje faksem.',
)

const faxedOn = (state: State, date: IsoDate): Instrument[] =>
  preferring(
    certificatesOn(state, date).filter(({ rules }) => rules.otc?.fax),
    (one) => minimumOf(state, one, date) > 1,
  )

interface Fax extends FaxFields {
  id: string
  form: FaxFormKind
}

const OPTIONS = z.strictObject({
  minutes: minutes(35),
  deals: z.int().min(1).max(4).default(3),
  mismatched: z.boolean().default(true),
  late: z.boolean().default(true),
})

/** Each deal has parties of its own, so that a form is known by them whatever number the chair gives it. */
function faxesOf(scene: Scene, options: z.output<typeof OPTIONS>, closesAt: Instant): Fax[] {
  const { state, date, cast } = scene
  const parties = scene.random('parties').shuffled(tradersIn(cast, 'RPM'))
  const instruments = faxedOn(state, date)
  const deals = instruments.length > 0 ? Math.min(options.deals, Math.floor(parties.length / 2)) : 0
  const span = (Math.min(scene.at + options.minutes * MINUTE, closesAt) - scene.at) / MINUTE
  const mismatched = options.mismatched ? scene.random('mismatch').whole(0, Math.max(0, deals - 2)) : -1
  return Array.from({ length: deals }).flatMap((_, index) => {
    const random = scene.random(`deal ${index}`)
    const certificate = random.pick(instruments)
    const { code: instrument, price, usualOrder } = certificateIn(cast, certificate.code)
    const minimum = minimumOf(state, certificate, date)
    // A deal holds one to two thousand lots, which clears any minimum.
    const lot = Math.ceil((minimum > 1 ? minimum : usualOrder * RIGHTS_PER_UNIT) / 1000)
    const terms = {
      id: `F${scene.number}${index + 1}`,
      instrument,
      seller: parties[2 * index]?.id ?? '',
      buyer: parties[2 * index + 1]?.id ?? '',
      quantity: random.whole(1000, 1900) * lot,
      price: Math.round((price * random.between(0.95, 1.05)) / 50) * 50 || price,
    }
    const slip = random.chance(0.5) ? { quantity: terms.quantity + 90 * lot } : { price: terms.price + 9_00 }
    return FAX_FORMS.map((form): Fax => {
      const inTime = { ...terms, form, receivedAt: scene.at + random.whole(2, Math.max(2, span - 3)) * MINUTE }
      if (form === 'notification') return { ...inTime, issuer: terms.seller }
      const fax = { ...inTime, issuer: terms.buyer, ...(index === mismatched && slip) }
      const isLate = options.late && index === deals - 1
      return isLate ? { ...fax, receivedAt: closesAt + random.whole(2, 4) * MINUTE } : fax
    })
  })
}

const MINUTES_TO_TYPE = 20

/** Returns whether the form still waits to be typed in. */
export function receive(scene: Scene, fax: Fax, isLate: boolean, typedAt: Instant | undefined): boolean {
  const { id, form, issuer, seller, buyer, instrument, quantity, price, account, receivedAt } = fax
  const values = { id, instrument, form: { term: `form.${form}` as const }, minutes: MINUTES_TO_TYPE }
  const from = { member: issuer }
  const terms = { issuer, seller, buyer, instrument, quantity, price: printGrosze(price), ...(account && { account }) }
  const command: InputOf<'fax.record'> = { cmd: 'fax.record', id, form, ...terms, receivedAt: printInstant(receivedAt) }
  scene.rulebook = instrumentOf(scene.state, instrument).rules.id
  scene.letter(`${id}-${form}`, receivedAt, {
    ...LETTERS.form,
    from,
    via: 'fax',
    values,
    form: { paper: 'otc-fax', ...fax },
    warrants: [{ command, forbidden: isLate ? TEACHINGS.late : undefined }],
  })
  if (isLate) {
    scene.letter(`${id}-plea`, receivedAt + MINUTE, { ...LETTERS.plea, from, via: 'telephone', values })
    return false
  }
  scene.task(`${id}-${form}`, TEACHINGS.record, {
    from: Math.max(receivedAt, scene.at),
    minutes: MINUTES_TO_TYPE,
    doneAt: typedAt,
    values,
    solution: () => (scene.state.records.outages.live.size === 0 ? [] : [command]),
  })
  return typedAt === undefined
}

function typedDuring(scene: Scene, { form, issuer }: Fax, { since, until }: Outage): Instant | undefined {
  return scene.state.records.deals
    .onDates(scene.date)
    .flatMap(({ forms }) => forms)
    .filter(({ receivedAt }) => !isInEarlierMinute(receivedAt, since) && receivedAt <= (until ?? Infinity))
    .find((one) => scene.stands(one) && one.form === form && one.issuer === issuer && one.recorded.at >= scene.at)
    ?.recorded.at
}

/** Sets a scene at the fax desk, and returns when the forms stop counting. */
export function atFaxDesk(scene: Scene): Instant {
  const closesAt = otcWindowOn(scene.state, scene.date).to
  scene.screen = 'fax'
  scene.rulebook = faxedOn(scene.state, scene.date)[0]?.rules.id ?? null
  Object.assign(scene.values, { closesAt: { time: closesAt }, amended: asAmended(scene.rules.RPM.otcTo) })
  return closesAt
}

/** IT says that the system has been down `since` then. Returns the outage, once the chair has declared it. */
export function reportOutage(scene: Scene, since: Instant): Outage | undefined {
  scene.values.since = { time: since }
  const start = { cmd: 'outage.start', reason: 'Awaria systemu', since: printInstant(since) } as const
  scene.letter('alarm', scene.at, { ...LETTERS.alarm, from: 'it', via: 'telephone', warrants: [{ command: start }] })
  const declared = scene.state.records.outages
    .onDates(scene.date)
    .find((one) => scene.stands(one) && ((one.until ?? Infinity) > scene.at || one.declared.at >= scene.at))
  scene.task('declare', TEACHINGS.declare, {
    from: scene.at,
    minutes: 10,
    doneAt: declared?.declared.at,
    solution: () => [start],
  })
  return declared
}

export function reportRepair(scene: Scene, at: Instant, declared: Outage | undefined): void {
  const end = { cmd: 'outage.end', until: printInstant(at) } as const
  scene.letter('repaired', at, { ...LETTERS.repaired, from: 'it', via: 'telephone', warrants: [{ command: end }] })
  if (declared) scene.duty('end-outage', declared.number, () => (scene.now < at ? [] : [end]))
}

export const outage = incident(OPTIONS, {
  title: m('An outage, with faxes', 'Awaria i transakcje faksem'),
  unfit: (state, at) =>
    unlessOtcDay(state, at) ||
    unlessMembers(state, 'RPM', 2) ||
    (faxedOn(state, dateOf(at)).length === 0 && sentence(NO_FAX)),
  absence: ({ at }, _, options) => ({ from: at - 3 * MINUTE, to: at + options.minutes * MINUTE, market: 'RPM' }),
  write(scene, options) {
    const closesAt = atFaxDesk(scene)
    const declared = reportOutage(scene, scene.at - 3 * MINUTE)
    reportRepair(scene, scene.at + options.minutes * MINUTE, declared)
    const waiting = faxesOf(scene, options, closesAt).filter((fax) =>
      receive(scene, fax, fax.receivedAt >= closesAt, declared && typedDuring(scene, fax, declared)),
    )
    if (waiting.length > 0) scene.duty('accept-deals', scene.date, () => [])
  },
})
