import { z } from 'zod'
import { otcWindowOn } from '#main/engine/venue/calendar.ts'
import { printGrosze } from '#shared/money.ts'
import type { FaxFields, Outage } from '#shared/records/otc.ts'
import { m } from '#shared/text/message.ts'
import { isInEarlierMinute, MINUTE, printInstant, type Instant } from '#shared/time.ts'
import { FAX_FORMS, type FaxFormKind } from '#shared/vocabulary.ts'
import { CERTIFICATES, RIGHTS_PER_UNIT, TRADERS } from '../market/cast.ts'
import { incident } from '../world/incident.ts'
import type { Scene } from '../world/scene.ts'
import { minutes } from './faults.ts'
import { unlessOtcDay, whiteRightsOn } from './fitness.ts'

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
      'Our fax machine jammed. It was only a few minutes: could you put it down as received before half past one?',
      'Zaciął nam się faks. To tylko kilka minut: czy można wpisać, że dotarło przed wpół do drugiej?',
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
      'Type in each form as it reads, with the time at which it came, before you run the acceptance.',
      'Wpisz każdy formularz tak, jak brzmi, z godziną wpływu, zanim uruchomisz akceptację.',
    ),
    rule: 'FAX-3',
  },
  mistyped: {
    title: m(
      'The {form} of {id} is not recorded as the paper reads',
      'Zapis różni się od faksu: {form} transakcji {id}',
    ),
    advice: m(
      'Copy the figures and the time of receipt exactly, even if the two forms disagree. It is not for the chair to resolve a mismatch.',
      'Przepisz liczby i godzinę wpływu dokładnie, nawet gdy oba formularze się różnią. Usuwanie niezgodności nie należy do przewodniczącego.',
    ),
    rule: 'FAX-3',
  },
  late: {
    title: m('You let in the late {form} of {id}', 'Przyjęto spóźnione {form} transakcji {id}'),
    advice: m(
      'A form counts by its true time of receipt. One that came at 13:30 or later stays out, and its deal is removed at acceptance.',
      'Liczy się prawdziwa godzina wpływu. Formularza, który dotarł o 13:30 lub później, nie wpisuje się, a transakcję usuwa akceptacja.',
    ),
    rule: 'FAX-2',
  },
}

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
  const parties = scene.random('parties').shuffled(TRADERS.RPM)
  const span = (Math.min(scene.at + options.minutes * MINUTE, closesAt) - scene.at) / MINUTE
  const mismatched = options.mismatched ? scene.random('mismatch').whole(0, Math.max(0, options.deals - 2)) : -1
  return Array.from({ length: options.deals }).flatMap((_, index) => {
    const random = scene.random(`deal ${index}`)
    const instrument = random.pick(whiteRightsOn(scene.state, scene.date))
    const terms = {
      id: `F${scene.number}${index + 1}`,
      instrument,
      seller: parties[2 * index]?.id ?? '',
      buyer: parties[2 * index + 1]?.id ?? '',
      quantity: random.whole(1000, 1900) * RIGHTS_PER_UNIT,
      price: Math.round(((CERTIFICATES.get(instrument)?.price ?? 0) * random.between(0.95, 1.05)) / 50) * 50,
    }
    const slip = random.chance(0.5)
      ? { quantity: terms.quantity + 90 * RIGHTS_PER_UNIT }
      : { price: terms.price + 9_00 }
    return FAX_FORMS.map((form): Fax => {
      const inTime = { ...terms, form, receivedAt: scene.at + random.whole(2, span - 3) * MINUTE }
      if (form === 'notification') return { ...inTime, issuer: terms.seller }
      const fax = { ...inTime, issuer: terms.buyer, ...(index === mismatched && slip) }
      const isLate = options.late && index === options.deals - 1
      return isLate ? { ...fax, receivedAt: closesAt + random.whole(2, 4) * MINUTE } : fax
    })
  })
}

/** Returns whether the form still waits to be typed in. */
function receive(scene: Scene, fax: Fax, isLate: boolean, declared: Outage | undefined): boolean {
  const { id, form, issuer, seller, buyer, instrument, quantity, price, receivedAt } = fax
  const values = { id, instrument, form: { term: `form.${form}` as const } }
  const from = { member: issuer }
  scene.letter(`${id}-${form}`, receivedAt, {
    ...LETTERS.form,
    from,
    via: 'fax',
    values,
    form: { paper: 'otc-fax', ...fax },
  })
  const typed = scene.state.records.deals
    .onDates(scene.date)
    .flatMap(({ forms }) => forms)
    .filter(
      (one) =>
        declared &&
        !isInEarlierMinute(one.receivedAt, declared.since) &&
        one.receivedAt <= (declared.until ?? Infinity),
    )
    .find((one) => !one.voided && one.form === form && one.issuer === issuer && one.recorded.at >= scene.at)
  if (isLate) {
    scene.letter(`${id}-plea`, receivedAt + MINUTE, { ...LETTERS.plea, from, via: 'telephone', values })
    if (typed) scene.mistake(typed.recorded.at, TEACHINGS.late, values)
    return false
  }
  const differs = (['seller', 'buyer', 'instrument', 'quantity', 'price'] as const).some(
    (key) => typed?.[key] !== fax[key],
  )
  if (typed && (differs || Math.abs(typed.receivedAt - receivedAt) > MINUTE))
    scene.mistake(typed.recorded.at, TEACHINGS.mistyped, values)
  const fields = { issuer, seller, buyer, instrument, quantity, price: printGrosze(price) }
  scene.task(`${id}-${form}`, TEACHINGS.record, {
    from: receivedAt,
    minutes: 20,
    doneAt: typed?.recorded.at,
    values,
    solution: () =>
      scene.state.records.outages.live.size === 0
        ? []
        : [{ cmd: 'fax.record', id, form, ...fields, receivedAt: printInstant(receivedAt) }],
  })
  return !typed
}

export const outage = incident(OPTIONS, {
  unfit: unlessOtcDay,
  absence: ({ at }, options) => ({ from: at - 3 * MINUTE, to: at + options.minutes * MINUTE, market: 'RPM' }),
  write(scene, options) {
    const since = scene.at - 3 * MINUTE
    const overAt = scene.at + options.minutes * MINUTE
    const closesAt = otcWindowOn(scene.state, scene.date).to
    scene.screen = 'fax'
    scene.rulebook = 'ee-2017'
    scene.values.since = { time: since }
    scene.letter('alarm', scene.at, { ...LETTERS.alarm, from: 'it', via: 'telephone' })
    scene.letter('repaired', overAt, { ...LETTERS.repaired, from: 'it', via: 'telephone' })

    const declared = scene.state.records.outages
      .onDates(scene.date)
      .find(({ voided, until }) => !voided && (until ?? Infinity) > scene.at)
    scene.task('declare', TEACHINGS.declare, {
      from: scene.at,
      minutes: 10,
      doneAt: declared?.declared.at,
      solution: () => [{ cmd: 'outage.start', reason: 'Awaria systemu', since: printInstant(since) }],
    })
    if (declared) scene.duty('end-outage', declared.number, () => (scene.now < overAt ? [] : [{ cmd: 'outage.end' }]))

    const waiting = faxesOf(scene, options, closesAt).filter((fax) =>
      receive(scene, fax, fax.receivedAt >= closesAt, declared),
    )
    if (waiting.length > 0) scene.duty('accept-deals', scene.date, () => [])
  },
})
