import { rulesOf } from '#main/engine/amendments/terms.ts'
import type { State } from '#main/engine/state/state.ts'
import type { Rules } from '#shared/amendments/in-force.ts'
import type { CommandName } from '#shared/commands/index.ts'
import type { DutyKind } from '#shared/records/duties.ts'
import { OFFICE_NAMES, type Via } from '#shared/rehearsal/world.ts'
import type { Basis } from '#shared/rules/bases.ts'
import { inBothLanguages } from '#shared/story/phrases.ts'
import { m, type Message, type Sentence } from '#shared/text/message.ts'
import { sentence, type Value, type Values } from '#shared/text/translate.ts'
import { dateOf, endOfDay, MINUTE, type Instant, type IsoDate } from '#shared/time.ts'
import type { Market, RulebookId } from '#shared/vocabulary.ts'
import { tradersIn, type Cast } from '../market/cast.ts'
import type { Plan } from '../plan.ts'
import { SeededRandom } from '../random.ts'
import {
  dutyKey,
  type FilledForm,
  type Party,
  type Script,
  type Situation,
  type Solution,
  type Warrant,
} from './script.ts'

type Words = Message | Sentence

export interface Feedback {
  title: Words
  advice: Words
  rule: string | null
}

export interface LetterDraft {
  subject: Words
  body: Words
  from: Party
  via: Via
  form?: FilledForm
  values?: Values
  /** What the chair may put on record once it has come. */
  warrants?: WarrantDraft[]
}

export interface WarrantDraft extends Omit<Warrant, 'at' | 'sender' | 'rulebook' | 'ref' | 'forbidden'> {
  forbidden?: Feedback
}

interface TaskTerms {
  from: Instant
  minutes: number
  /** An earlier deadline than `minutes` give. */
  latest?: Instant
  doneAt: Instant | null | undefined
  solution: Solution
  values?: Values
}

export interface Reply extends Omit<LetterDraft, 'from' | 'form'> {
  /** How long it takes to come. */
  minutes: [least: number, most: number]
}

export const NO_ANSWER: Reply = {
  subject: m('No answer', 'Nikt nie odbiera'),
  body: m('The telephone rings, and nobody picks it up.', 'Telefon dzwoni, ale nikt nie podnosi słuchawki.'),
  via: 'telephone',
  minutes: [0, 0],
}

interface Consultation<Outcome extends string> {
  to: Party
  about: Words
  /** For the Board, the command that would record its decision. */
  matter?: CommandName
  /** The chair may make this call, but nothing prompts it. */
  isOptional?: boolean
  /** Whether there is any sense in calling now. */
  isOpen: boolean
  /** What they would say to a call made now, after so many earlier ones. */
  outcome(earlier: number): Outcome
  /** Whether they can be called again after this answer; otherwise it is their last word. */
  isWorthRepeating?(last: Outcome): boolean
  replies: Record<Outcome, Reply | ((askedAt: Instant) => Reply)>
}

export interface Answer<Outcome extends string> {
  askedAt: Instant
  /** It may lie ahead. */
  at: Instant
  outcome: Outcome
}

/** A fax machine stamps whole minutes, and people type them. */
const wholeMinute = (at: Instant): Instant => Math.ceil(at / MINUTE) * MINUTE

export const nameOf = (state: State, party: Party): Sentence =>
  typeof party === 'string'
    ? sentence(OFFICE_NAMES[party])
    : inBothLanguages(() => state.members.get(party.member)?.details.name || party.member)

/** An incident's place in the plan, which seeds its random choices. */
export class IncidentStart {
  readonly plannedAt: Instant
  /** Later than planned if it had to wait. */
  readonly at: Instant
  readonly date: IsoDate
  readonly number: number
  readonly cast: Cast
  readonly #seed: string

  constructor({ seed, cast, incidents, startsAt }: Plan, number: number, at?: Instant) {
    this.#seed = seed
    this.cast = cast
    this.number = number
    this.plannedAt = incidents[number - 1]?.at ?? startsAt
    this.at = at ?? this.plannedAt
    this.date = dateOf(this.at)
  }

  /** One that has to wait tries again each minute. */
  isTry(at: Instant): boolean {
    return at >= this.plannedAt && (at - this.plannedAt) % MINUTE === 0
  }

  /** Infinity once its day is over. */
  nextTry(after: Instant): Instant {
    const at = this.plannedAt + Math.max(0, Math.floor((after - this.plannedAt) / MINUTE) + 1) * MINUTE
    return at < endOfDay(this.date) ? at : Infinity
  }

  random(key: string): SeededRandom {
    return new SeededRandom(this.#seed, 'incident', this.number, key)
  }

  /** Some minutes after an instant, by default the incident's own. */
  after(key: string, least: number, most: number, from = this.at): Instant {
    return wholeMinute(from) + this.random(key).whole(least, most) * MINUTE
  }
}

/** What one incident writes its letters, calls and tasks with. */
export class Scene extends IncidentStart {
  readonly state: State
  readonly now: Instant
  readonly situation: Situation
  readonly script: Script
  /** Those in force on its day. */
  readonly rules: Rules
  /** For every placeholder in what it writes from here on. */
  readonly values: Record<string, Value> = {}
  screen: string | null = null
  rulebook: RulebookId | null = null
  basis: Basis | undefined
  readonly #ref: string

  constructor(situation: Situation, script: Script, number: number, at: Instant) {
    super(situation.plan, number, at)
    this.situation = situation
    this.state = situation.state
    this.now = situation.now
    this.script = script
    this.rules = rulesOf(this.state, this.date)
    this.values.ref = this.#ref = `${this.random('ref').whole(11, 89)}/${this.date.slice(0, 4)}`
  }

  /** COR-1: whether a record was not voided, or only once the drill was over. */
  stands({ voided }: { voided?: { at: Instant } | null }): boolean {
    return !voided || voided.at >= (this.situation.plan.briefing?.endsAt ?? Infinity)
  }

  idOf(key: string): string {
    return `${this.number}-${key}`
  }

  name(member: string): Sentence {
    return nameOf(this.state, { member })
  }

  /** A member of the market telephones. */
  memberCalls(key: string, at: Instant, market: Market, words: Pick<LetterDraft, 'subject' | 'body' | 'values'>): void {
    const traders = tradersIn(this.cast, market)
    if (traders.length > 0)
      this.letter(key, at, { ...words, from: { member: this.random('caller').pick(traders).id }, via: 'telephone' })
  }

  letter(key: string, at: Instant, { from, via, subject, body, form, values, warrants = [] }: LetterDraft): void {
    const ref = 'en' in body && body.en.includes('{ref}') ? this.#ref : undefined
    for (const { forbidden, ...draft } of warrants) {
      const lesson = forbidden && this.#lesson(forbidden, values)
      this.script.warrants.push({ ...draft, at, sender: from, rulebook: this.rulebook, ref, forbidden: lesson })
    }
    this.script.letters.push({
      id: this.idOf(key),
      at,
      via,
      sender: from,
      from: nameOf(this.state, from),
      subject: this.#say(subject, values),
      body: this.#say(body, values),
      screen: this.screen,
      form: form ?? null,
    })
  }

  task(
    key: string,
    feedback: Feedback,
    { from, minutes, latest = Infinity, doneAt, solution, values }: TaskTerms,
  ): void {
    this.script.tasks.push({
      id: this.idOf(key),
      ...this.#lesson(feedback, values),
      aroseAt: from,
      dueAt: Math.min(from + minutes * MINUTE, latest),
      doneAt: doneAt ?? null,
      solution,
    })
  }

  duty(kind: DutyKind, subject: string | number, solution: Solution): void {
    this.script.solutions.set(dutyKey(kind, subject), solution)
  }

  mistake(at: Instant, feedback: Feedback, values?: Values): void {
    this.script.mistakes.push({ at, ...this.#lesson(feedback, values) })
  }

  /** Lets the chair call somebody, and answers each call that was made. */
  consult<Outcome extends string>(key: string, consultation: Consultation<Outcome>): Answer<Outcome>[] {
    const { to, about, matter, isOptional, isOpen, replies } = consultation
    const ask = { id: this.idOf(key), to: nameOf(this.state, to), about: this.#say(about) }
    const isOutcome = (text: string): text is Outcome => Object.hasOwn(replies, text)
    const answers: Answer<Outcome>[] = []
    const firstWarrant = this.script.warrants.length
    for (const { ask: id, at: askedAt, outcome } of this.situation.plan.calls) {
      if (id !== ask.id || !isOutcome(outcome)) continue
      const drafted: Reply | ((at: Instant) => Reply) = replies[outcome]
      const { minutes, ...reply } = typeof drafted === 'function' ? drafted(askedAt) : drafted
      const replyKey = `${key}-${answers.length + 1}`
      const at = this.after(replyKey, ...minutes, askedAt + 1)
      // A new decision in a matter takes the place of the old one.
      if (reply.warrants) for (const earlier of this.script.warrants.slice(firstWarrant)) earlier.until ??= at
      this.letter(replyKey, at, { ...reply, from: to })
      this.script.calls.push({ ...ask, at: askedAt, answeredAt: at })
      answers.push({ askedAt, at, outcome })
    }
    const last = answers.at(-1)
    if (isOpen && (!last || (last.at <= this.now && consultation.isWorthRepeating?.(last.outcome))))
      this.script.asks.push({ ...ask, matter, isOptional, outcome: consultation.outcome(answers.length) })
    return answers
  }

  /** The solution of a step that is a call. It is empty while that call cannot be made. */
  call(key: string): ReturnType<Solution> {
    const call = this.idOf(key)
    return this.script.asks.some(({ id }) => id === call) ? [{ call }] : []
  }

  #say(words: Words, values?: Values): Sentence {
    return 'finished' in words ? words : sentence(words, { ...this.values, ...values })
  }

  #lesson(
    { title, advice, rule }: Feedback,
    values?: Values,
  ): { title: Sentence; advice: Sentence; rule: string | null; rulebook: RulebookId | null; basis?: Basis } {
    return {
      title: this.#say(title, values),
      advice: this.#say(advice, values),
      rule,
      rulebook: this.rulebook,
      basis: this.basis,
    }
  }
}
