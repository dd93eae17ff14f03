import { z } from 'zod'
import { hasSessionOn, plannedHours } from '#main/engine/venue/calendar.ts'
import { m } from '#shared/text/message.ts'
import { MINUTE, SECOND, type Instant } from '#shared/time.ts'
import { MARKETS } from '#shared/vocabulary.ts'
import { incident } from '../world/incident.ts'
import type { Scene } from '../world/scene.ts'
import { extending } from './extending.ts'
import { unlessTrading } from './fitness.ts'
import { resuming, suspending, type Halt } from './halting.ts'
import { certificatesOn } from './instruments.ts'

export const FAULT_LETTERS = {
  alarm: {
    subject: m('Members are cut off from the {market}', 'Członkowie stracili łączność z {market}'),
    body: m(
      'The access gateway of the {market} has failed. Most members can neither place nor cancel orders, though the book itself still runs. We do not know yet how long it will take.',
      'Padła brama dostępowa {market}. Większość członków nie może składać ani anulować zleceń, choć sama tabela zleceń działa. Nie wiemy jeszcze, ile potrwa naprawa.',
    ),
  },
  complaint: {
    subject: m('We cannot reach our orders', 'Nie mamy dostępu do swoich zleceń'),
    body: m(
      'Our screen has frozen, and we have orders in the book that we must take back. What is the exchange doing about it?',
      'Ekran nam zamarł, a mamy w tabeli zlecenia, które musimy wycofać. Co giełda zamierza z tym zrobić?',
    ),
  },
  repaired: {
    subject: m('The {market} is reachable again', 'Łączność z {market} przywrócona'),
    body: m(
      'The repair is done and tested, and all members are connected. As far as we are concerned, trading can go on.',
      'Naprawa zakończona i sprawdzona, wszyscy członkowie są połączeni. Z naszej strony można wznowić obrót.',
    ),
  },
}

const INDEX_LETTERS = {
  alarm: {
    subject: m('TGe24 has not been published', 'Indeks TGe24 nie został opublikowany'),
    body: m(
      'The hourly prices failed our checks, so there is no TGe24 for today. We are recalculating, and cannot say for how long.',
      'Kursy godzinowe nie przeszły kontroli, więc dzisiejszego TGe24 nie ma. Liczymy od nowa i nie umiemy podać terminu.',
    ),
  },
  rumour: {
    subject: m('We have worked the index out ourselves', 'Sami policzyliśmy indeks'),
    body: m(
      'Anybody can average the hourly prices, and we have. There is no reason to keep the futures from trading.',
      'Średnią z kursów godzinowych policzy każdy i my już ją mamy. Nie ma powodu wstrzymywać obrotu kontraktami.',
    ),
  },
  published: {
    subject: m('TGe24 is published', 'Indeks TGe24 opublikowany'),
    body: m(
      'The recalculation is done, and the index is on the exchange’s page.',
      'Przeliczenie zakończone, indeks jest już na stronie giełdy.',
    ),
  },
}

export const minutes = (usual: number): z.ZodDefault<z.ZodInt> => z.int().min(15).max(240).default(usual)

/** The last second before the day's next fixing, if one is ahead. A command at its very time comes after it (TIM-7). */
function beforeFixing({ state, date, at }: Scene): Instant {
  const fixings = certificatesOn(state, date)
    .filter((one) => hasSessionOn(state, one, date))
    .map((one) => plannedHours(state, one, date).start)
  return Math.min(...fixings.filter((fixing) => fixing > at)) - SECOND
}

export const technicalFault = incident(
  z.strictObject({ market: z.enum(MARKETS).default('RPM'), minutes: minutes(20) }),
  {
    title: m('A technical fault', 'Awaria techniczna'),
    unfit: (state, at, { market }) => unlessTrading(state, at, market),
    absence: ({ at }, _, options) => ({ from: at, to: at + options.minutes * MINUTE, market: options.market }),
    write(scene, { market, minutes: length }) {
      const overAt = scene.at + length * MINUTE
      const decider = market === 'RPM' ? 'chair' : 'board'
      const halt: Halt = { market, ground: 'technical', decider, overAt, latest: beforeFixing(scene) }
      const suspensions = suspending(scene, halt, ['alarm', { ...FAULT_LETTERS.alarm, from: 'it', via: 'telephone' }])
      const complaintAt = scene.at + 2 * MINUTE
      if ((suspensions[0]?.since ?? Infinity) >= complaintAt)
        scene.memberCalls('complaint', complaintAt, market, FAULT_LETTERS.complaint)
      extending(scene, halt, suspensions)
      scene.letter('repaired', overAt, { ...FAULT_LETTERS.repaired, from: 'it', via: 'telephone' })
      resuming(scene, halt, suspensions, overAt)
    },
  },
)

export const indexMissing = incident(z.strictObject({ minutes: minutes(30) }), {
  title: m('The index is not published', 'Brak publikacji indeksu'),
  unfit: (state, at) => unlessTrading(state, at, 'RIF'),
  write(scene, options) {
    const overAt = scene.at + options.minutes * MINUTE
    const halt: Halt = { market: 'RIF', ground: 'index', decider: 'chair', overAt }
    const suspensions = suspending(scene, halt, ['alarm', { ...INDEX_LETTERS.alarm, from: 'day-ahead', via: 'email' }])
    const rumourAt = suspensions[0] && scene.after('rumour', 4, 7, suspensions[0].since)
    if (rumourAt !== undefined && rumourAt < overAt) scene.memberCalls('rumour', rumourAt, 'RIF', INDEX_LETTERS.rumour)
    extending(scene, halt, suspensions)
    scene.letter('published', overAt, { ...INDEX_LETTERS.published, from: 'day-ahead', via: 'email' })
    resuming(scene, halt, suspensions, overAt)
  },
})
