import { z } from 'zod'
import { m } from '#shared/text/message.ts'
import { HOUR, MINUTE, printInstant } from '#shared/time.ts'
import { incident } from '../world/incident.ts'
import { FAULT_LETTERS } from './faults.ts'
import { unlessTrading } from './fitness.ts'
import { ASK_EXTENSION, resuming, suspending, type Halt } from './halting.ts'

const LETTERS = {
  worse: {
    subject: m('The repair will take until tomorrow', 'Naprawa potrwa do jutra'),
    body: m(
      'It is the gateway’s storage, and the part has to be brought in. We expect to be ready on {ready}, and not sooner.',
      'Uszkodziła się macierz dyskowa bramy i trzeba sprowadzić część. Naprawę skończymy najwcześniej {ready}.',
    ),
  },
  extended: {
    subject: m('Resolution: the RPM stays suspended', 'Uchwała: RPM pozostaje zawieszony'),
    body: m(
      'Resolution {ref}: the suspension of the whole RPM is extended beyond 12 hours, for technical reasons. We expect it to resume on {expected}.',
      'Uchwała nr {ref}: zawieszenie obrotu na całym RPM zostaje przedłużone ponad 12 godzin z powodów technicznych. Przewidywane wznowienie: {expected}.',
    ),
  },
}

const TEACHINGS = {
  ask: {
    title: ASK_EXTENSION,
    advice: m(
      'Your own suspension lapses after 12 hours at most, and only the Board may extend it. Call it as soon as you know.',
      'Twoje zawieszenie wygaśnie najpóźniej po 12 godzinach, a przedłużyć je może tylko Zarząd. Zadzwoń, gdy tylko się dowiesz.',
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
    title: m('You passed 12 hours by suspending again', 'Kolejnym zawieszeniem przekroczono 12 godzin'),
    advice: m(
      'A chain of short suspensions does not get round the cap. Only the Board may go past it.',
      'Łańcuch krótkich zawieszeń nie omija limitu. Przekroczyć go może tylko Zarząd.',
    ),
    rule: 'HALT-2',
  },
}

export const longFault = incident(z.strictObject({ hours: z.int().min(13).max(48).default(21) }), {
  unfit: (state, at) => unlessTrading(state, at, 'RPM'),
  absence: ({ at }, { hours }) => ({ from: at, to: at + hours * HOUR, market: 'RPM' }),
  write(scene, { hours }) {
    const overAt = scene.at + hours * HOUR
    const expected = overAt + 20 * MINUTE
    const halt: Halt = { market: 'RPM', ground: 'technical', decider: 'chair', overAt, mayExtend: true }
    const suspensions = suspending(scene, halt)
    Object.assign(scene.values, { ready: { dateTime: overAt }, expected: { dateTime: expected } })
    const worseAt = scene.after('worse', 18, 26)
    scene.letter('alarm', scene.at, { ...FAULT_LETTERS.alarm, from: 'it', via: 'telephone' })
    scene.letter('worse', worseAt, { ...LETTERS.worse, from: 'it', via: 'email' })
    scene.letter('repaired', overAt, { ...FAULT_LETTERS.repaired, from: 'it', via: 'telephone' })

    const long = suspensions.find(({ extended }) => extended)
    const longAt = long?.extensions?.[0]?.at ?? long?.since
    const [answer] = scene.consult('extend', {
      to: 'board',
      about: ASK_EXTENSION,
      isOpen: !long && scene.now >= worseAt && scene.now < overAt,
      outcome: () => 'extended',
      replies: { extended: { ...LETTERS.extended, via: 'fax', minutes: [6, 12] } },
    })
    scene.task('ask', TEACHINGS.ask, {
      from: worseAt,
      minutes: 30,
      doneAt: answer?.askedAt,
      solution: () => scene.call('extend'),
    })
    scene.requireGiven(longAt, answer?.at, 'board', 'HALT-3')
    if (answer) {
      const decision = { by: 'board', reason: 'Wymiana macierzy', until: printInstant(expected) } as const
      const active = suspensions.findLast(({ status }) => status === 'active')
      scene.task('extend', TEACHINGS.record, {
        from: answer.at,
        minutes: 15,
        doneAt: longAt,
        solution: () => [
          active
            ? { cmd: 'trading.extend', id: active.id, ...decision }
            : {
                cmd: 'trading.suspend',
                id: `Z-${scene.number}a`,
                market: 'RPM',
                ground: 'technical',
                extended: true,
                ...decision,
              },
        ],
      })
    }
    const cap = (suspensions[0]?.since ?? Infinity) + 12 * HOUR
    const chained = suspensions.find(({ extended, until }) => !extended && until !== null && until > cap)
    if (chained && (longAt ?? Infinity) > cap) scene.mistake(chained.since, TEACHINGS.chained)
    resuming(scene, { ...halt, decider: long ? 'board' : 'chair' }, suspensions, overAt)
  },
})
