import type { Mistake } from '#shared/rehearsal/debrief.ts'
import { joined } from '#shared/story/phrases.ts'
import { m } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'
import { MINUTE } from '#shared/time.ts'
import { BOARD_MATTERS } from '../world/board.ts'
import { differencesOf, type Difference } from '../world/differences.ts'
import { entriesOf, SLIP_LASTS, type Entry } from '../world/entries.ts'
import { nameOf } from '../world/scene.ts'
import type { Party, Script, Situation, Warrant } from '../world/script.ts'
import { tellDifference, tellEntry } from './entry-words.ts'
import { holdsAt, isRecordedAnew, withoutMended } from './mended.ts'
import { originOf, type Origin } from './origins.ts'

const INVENTED = {
  decision: {
    title: m('{what}: no such decision had been given ({who})', '{what}: taka decyzja nie zapadła ({who})'),
    advice: m(
      'Ask, wait for the answer, and record what it says. The chair only writes down what others decide.',
      'Zapytaj, poczekaj na odpowiedź i zapisz jej treść. Cudze decyzje przewodniczący tylko odnotowuje.',
    ),
  },
  paper: {
    title: m('{what}: nothing of the kind had come', '{what}: nic takiego nie wpłynęło'),
    advice: m(
      'Record a request, a statement or a report only from the message that brings it. Void one that you recorded by mistake.',
      'Wniosek, oświadczenie i zawiadomienie zapisuj tylko na podstawie wiadomości, w której nadeszły. Omyłkowy zapis unieważnij.',
    ),
  },
  intervention: {
    title: m('{what}: the situation did not call for it', '{what}: sytuacja tego nie wymagała'),
    advice: m(
      'Step into the market only while there is a cause. A suspension entered in error is retracted as such, and at once.',
      'Ingeruj w obrót tylko wtedy, gdy trwa przyczyna. Zawieszenie wpisane przez pomyłkę od razu oznacz jako omyłkowe.',
    ),
  },
} satisfies Record<Origin['kind'], unknown>

const OTHERWISE = {
  title: m('{what}: {differences}', '{what}: {differences}'),
  advice: m(
    'Compare each field with the message of {at} ({from}). A slip that you correct or void before the end costs nothing.',
    'Porównaj każde pole z wiadomością z godziny {at} ({from}). Pomyłka poprawiona lub unieważniona przed końcem nie obniża wyniku.',
  ),
  anew: m(
    'Compare each field with the message of {at} ({from}). A slip costs nothing if you record the decision anew, as it came, within {minutes} minutes.',
    'Porównaj każde pole z wiadomością z godziny {at} ({from}). Pomyłka nie obniża wyniku, jeśli w ciągu {minutes} minut zapiszesz decyzję ponownie, zgodnie z jej treścią.',
  ),
}

/** A record that differs in one of these from what is already recorded is about something else. */
const IDENTIFYING = new Set(['id', 'member', 'issuer', 'form'])

interface Candidate {
  warrant: Warrant
  differences: Difference[]
}

/** A letter that the instructor wrote freely may have said anything that its sender can. */
function isSpokenFor({ fields }: Entry, origin: Origin, sender: Party): boolean {
  if (typeof sender !== 'string') return origin.kind !== 'decision' && Object.values(fields).includes(sender.member)
  return origin.kind === 'decision' ? origin.by === sender : origin.by === undefined || origin.by === sender
}

function mistakeOf(entry: Entry, origin: Origin, nearest: Candidate | undefined, { state }: Situation): Mistake {
  const { at, cmd } = entry
  const what = tellEntry(entry, state)
  const grounds = {
    at,
    rule: origin.rule ?? BOARD_MATTERS.get(cmd) ?? null,
    rulebook: nearest?.warrant.rulebook ?? null,
  }
  if (nearest?.warrant.forbidden) return { ...grounds, ...nearest.warrant.forbidden }
  if (!nearest) {
    const { title, advice } = INVENTED[origin.kind]
    const who = origin.by ? nameOf(state, origin.by) : ''
    return { ...grounds, title: sentence(title, { what, who }), advice: sentence(advice) }
  }
  const { warrant, differences } = nearest
  const told = differences.map((difference) => tellDifference(difference, entry, state))
  return {
    ...grounds,
    title: sentence(OTHERWISE.title, { what, differences: joined(told, '; ') }),
    advice: sentence(isRecordedAnew(cmd) ? OTHERWISE.anew : OTHERWISE.advice, {
      at: { time: warrant.at },
      from: nameOf(state, warrant.sender),
      minutes: SLIP_LASTS / MINUTE,
    }),
  }
}

/** The one check of the record against the world: each entry that rests on another's word must be as that word came. */
export function unwarranted(situation: Situation, script: Script): Mistake[] {
  const { warrants, delays } = script
  const { state, plan } = situation
  // A free rehearsal is for trying things out, until an incident makes it a test.
  const isTest = plan.briefing !== null
  const from = isTest ? plan.startsAt : Math.min(...plan.incidents.map(({ at }) => at))
  const used = new Set<Warrant>()
  const isFree = (warrant: Warrant): boolean => !used.has(warrant) || warrant.isRepeatable === true
  const take = (warrant: Warrant | undefined): boolean => warrant !== undefined && Boolean(used.add(warrant))

  return withoutMended(entriesOf(situation, delays), script, state)
    .flatMap((entry) => {
      const origin = entry.at >= from && originOf(entry)
      if (!origin) return []
      const candidates = warrants
        .filter((warrant) => holdsAt(warrant, entry.at))
        .flatMap((warrant): Candidate[] => {
          const differences = differencesOf(entry, warrant, state)
          return differences ? [{ warrant, differences }] : []
        })
        .toSorted((a, b) => a.differences.length - b.differences.length)
      const exact = candidates.find(
        ({ warrant, differences }) => differences.length === 0 && !warrant.forbidden && isFree(warrant),
      )
      return take(exact?.warrant) ? [] : [{ entry, origin, candidates }]
    })
    .flatMap(({ entry, origin, candidates }) => {
      const letter = warrants.find(
        (one) =>
          one.command === null && holdsAt(one, entry.at) && isFree(one) && isSpokenFor(entry, origin, one.sender),
      )
      if (take(letter)) return []
      const nearest = candidates.find(
        ({ warrant, differences }) =>
          !differences.some(({ field }) => field === 'by') &&
          (isFree(warrant) || (differences.length > 0 && !differences.some(({ field }) => IDENTIFYING.has(field)))),
      )
      if (!nearest && !isTest && origin.kind === 'intervention') return []
      return [mistakeOf(entry, origin, nearest, situation)]
    })
}
