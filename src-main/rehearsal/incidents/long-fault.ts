import { z } from 'zod'
import { rulesOf } from '#main/engine/amendments/terms.ts'
import { asAmended } from '#shared/amendments/words.ts'
import type { InputOf } from '#shared/commands/index.ts'
import { UNAMENDED_RULES } from '#shared/amendments/in-force.ts'
import { m } from '#shared/text/message.ts'
import { HOUR, MINUTE, printInstant } from '#shared/time.ts'
import { incident } from '../world/incident.ts'
import { ASK_EXTENSION, extension } from './extending.ts'
import { FAULT_LETTERS } from './faults.ts'
import { unlessTrading } from './fitness.ts'
import { resuming, suspending, suspension, type Halt } from './halting.ts'

const LETTERS = {
  worse: {
    subject: m('The repair will take much longer', 'Naprawa potrwa znacznie dłużej'),
    body: m(
      'It is the gateway’s storage, and the part has to be brought in. We expect to be ready on {ready}, and not sooner.',
      'Uszkodziła się macierz dyskowa bramy i trzeba sprowadzić część. Naprawę skończymy najwcześniej {ready}.',
    ),
  },
  extended: {
    subject: m('Resolution: the RPM stays suspended', 'Uchwała: RPM pozostaje zawieszony'),
    body: m(
      'Resolution {ref}: the suspension of the whole RPM is extended beyond {cap, plural, one {# hour} other {# hours}}, for technical reasons. We expect it to resume on {expected}.',
      'Uchwała nr {ref}: zawieszenie obrotu na całym RPM zostaje przedłużone ponad {cap, plural, one {# godzinę} few {# godziny} other {# godzin}} z powodów technicznych. Przewidywane wznowienie: {expected}.',
    ),
  },
}

const TEACHINGS = {
  ask: {
    title: ASK_EXTENSION,
    advice: m(
      'Your own suspension lapses after {cap, plural, one {# hour} other {# hours}} at most{amended}, and only the Board may extend it. Call it as soon as you know.',
      'Twoje zawieszenie może trwać najwyżej {cap, plural, one {# godzinę} few {# godziny} other {# godzin}}{amended}, a przedłużyć je może tylko Zarząd. Zadzwoń, gdy tylko się dowiesz.',
    ),
    rule: 'HALT-3',
  },
  record: {
    title: m('Record the Board’s extension', 'Zapisz przedłużenie zawieszenia przez Zarząd'),
    advice: m(
      'On the suspension’s page choose “Extend…”, and type the expected resumption. It stays one suspension, and is the Board’s from then on.',
      'Na stronie zawieszenia wybierz „Przedłuż…” i wpisz przewidywane wznowienie. To nadal jedno zawieszenie, odtąd należące do Zarządu.',
    ),
    rule: 'HALT-3',
  },
  chained: {
    title: m(
      'You passed {cap, plural, one {# hour} other {# hours}} by suspending again',
      'Kolejnym zawieszeniem przekroczono {cap, plural, one {# godzinę} few {# godziny} other {# godzin}}',
    ),
    advice: m(
      'A chain of short suspensions does not get round the cap. Only the Board may go past it.',
      'Łańcuch krótkich zawieszeń nie omija limitu. Przekroczyć go może tylko Zarząd.',
    ),
    rule: 'HALT-2',
  },
}

/** A drill's hours are meant for the rulebook's cap (HALT-2). A cap that they do not pass, they outlast by as much. */
const faultHours = (hours: number, cap: number): number =>
  hours > cap ? hours : cap + hours - UNAMENDED_RULES.RPM.suspensionHours.value

export const longFault = incident(z.strictObject({ hours: z.int().min(13).max(48).default(21) }), {
  title: m('A fault that outlasts the chair’s powers', 'Awaria dłuższa niż uprawnienia przewodniczącego'),
  unfit: (state, at) => unlessTrading(state, at, 'RPM'),
  absence: ({ at, date }, state, { hours }) => ({
    from: at,
    to: at + faultHours(hours, rulesOf(state, date).RPM.suspensionHours.value) * HOUR,
    market: 'RPM',
  }),
  write(scene, { hours }) {
    const { suspensionHours } = scene.rules.RPM
    const overAt = scene.at + faultHours(hours, suspensionHours.value) * HOUR
    const expected = overAt + 20 * MINUTE
    const halt: Halt = { market: 'RPM', ground: 'technical', decider: 'chair', overAt }
    const suspensions = suspending(scene, halt, ['alarm', { ...FAULT_LETTERS.alarm, from: 'it', via: 'telephone' }])
    Object.assign(scene.values, {
      ready: { dateTime: overAt },
      expected: { dateTime: expected },
      cap: suspensionHours.value,
      amended: asAmended(suspensionHours),
    })
    const worseAt = scene.after('worse', 18, 26)
    scene.letter('worse', worseAt, { ...LETTERS.worse, from: 'it', via: 'email' })
    scene.letter('repaired', overAt, { ...FAULT_LETTERS.repaired, from: 'it', via: 'telephone' })

    // With no suspension left to extend, the Board's decision is a longer one of its own (HALT-3).
    const anew: InputOf<'trading.suspend'> = {
      ...suspension(scene, halt, 'board'),
      id: `Z-${scene.number}a`,
      extended: true,
      until: printInstant(expected),
    }
    const warrants = [anew, ...suspensions.map(({ id }) => extension(id, expected))].map((command) => ({ command }))
    const long = suspensions.find(({ extended }) => extended)
    const longAt = long?.extensions?.[0]?.at ?? long?.since
    const [answer] = scene.consult('extend', {
      to: 'board',
      about: ASK_EXTENSION,
      matter: 'trading.extend',
      isOpen: !long && scene.now >= worseAt && scene.now < overAt,
      outcome: () => 'extended',
      replies: { extended: { ...LETTERS.extended, via: 'fax', minutes: [6, 12], warrants } },
    })
    scene.task('ask', TEACHINGS.ask, {
      from: worseAt,
      minutes: 30,
      doneAt: answer?.askedAt,
      solution: () => scene.call('extend'),
    })
    if (answer) {
      const active = suspensions.findLast(({ status }) => status === 'active')
      scene.task('extend', TEACHINGS.record, {
        from: answer.at,
        minutes: 15,
        doneAt: longAt,
        solution: () => [active ? extension(active.id, expected) : anew],
      })
    }
    const cap = (suspensions[0]?.since ?? Infinity) + suspensionHours.value * HOUR
    const chained = suspensions.find(({ extended, until }) => !extended && until !== null && until > cap)
    if (chained && (longAt ?? Infinity) > cap) scene.mistake(chained.since, TEACHINGS.chained)
    resuming(scene, halt, suspensions, overAt)
  },
})
