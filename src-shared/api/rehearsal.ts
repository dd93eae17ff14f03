import { z } from 'zod'
import { date } from '../commands/fields.ts'
import type { Debrief, Result } from '../rehearsal/debrief.ts'
import { MOODS } from '../rehearsal/moods.ts'
import { OFFICES, VIAS, type Ask, type Briefing, type Letter } from '../rehearsal/world.ts'
import { LANGUAGES, type Sentence } from '../text/message.ts'
import type { Instant } from '../time.ts'
import { entrantFields, type Sitting } from '../training/sitting.ts'
import { method, noParams, view } from './endpoint.ts'
import type { OutgoingFile } from './protocol.ts'
import { REHEARSED_ON } from './rehearsal-venue.ts'

const name = z.string().min(1).max(200)
const seed = z.string().max(100)

export interface Attempt {
  /** Its file's name in the rehearsals' folder. */
  file: string
  drill: string | null
  title: Sentence
  /** The other rules that a replay tries. */
  changes: Sentence[]
  /** Null in an exam that has not ended. */
  seed: string | null
  /** Null in a rehearsal that was saved without one. */
  sitting: Sitting | null
  /** On the computer's clock. */
  begunAt: Instant
  /** Null until it has been debriefed. */
  result: Result | null
}

export interface DrillCard extends Briefing {
  /** Whether it is an instructor's, and not one that ships with Parkiet. */
  isOwn: boolean
}

/** What the chair can start or go back to. */
export interface DrillCatalogue {
  drills: DrillCard[]
  /** Why a file in the instructor's folder is not among the drills. */
  problems: Sentence[]
  folder: string
  /** Oldest first. */
  attempts: Attempt[]
}

export const drillCatalogueMethod = method('rehearsal.hangar', noParams).returning<DrillCatalogue>()

/** These three return the id of the venue to switch to. Without a seed, one is drawn. */
export const startDrillMethod = method(
  'rehearsal.drill',
  z.strictObject({ drill: name, seed: seed.optional(), ...entrantFields, on: REHEARSED_ON.optional() }),
).returning<string>()
export const startRehearsalMethod = method(
  'rehearsal.start',
  z.strictObject({
    date,
    time: z.string(),
    mood: z.enum(MOODS),
    seed: seed.optional(),
    trainee: entrantFields.trainee,
    on: REHEARSED_ON.optional(),
    /** Commands that record amendments, on top of the venue's own. */
    amendments: z.array(z.unknown()).max(1000).optional(),
  }),
).returning<string>()
export const reopenMethod = method('rehearsal.reopen', z.strictObject({ file: name })).returning<string>()

/** Checks an instructor's drill, has a scripted chair play it, and keeps it. Returns its id. */
export const addDrillMethod = method('drills.add', z.strictObject({ name, base64: z.string() })).returning<string>()
export const drillFileMethod = method('drills.file', z.strictObject({ drill: name })).returning<OutgoingFile>()

/** What the chair has to hand in a running rehearsal: the briefing, the inbox and the telephone. */
export interface RehearsalStatus {
  briefing: Briefing | null
  /** Null in an exam that has not ended. */
  seed: string | null
  sitting: Sitting | null
  hasBegun: boolean
  isOver: boolean
  /** Newest first. */
  letters: (Letter & { isRead: boolean })[]
  /** The calls that the situation prompts. */
  asks: Ask[]
  /** All that the Board can be asked for. */
  board: Ask[]
  /** Incidents whose time has come, and which could not happen. A drill does not name them. */
  heldUp: { title: Sentence | null; cause: Sentence; isWaiting: boolean }[]
  /** Whom the chair has called, and still waits for. */
  awaited: Sentence[]
}

/** Null in a venue without simulated members. */
export const rehearsalView = view('rehearsal.cockpit', noParams).returning<RehearsalStatus | null>()

export const readMethod = method('rehearsal.read', z.strictObject({ letter: name })).returning<null>()
export const callMethod = method('rehearsal.call', z.strictObject({ ask: name })).returning<null>()
export const faxMethod = method(
  'rehearsal.fax',
  z.strictObject({ letter: name, language: z.enum(LANGUAGES) }),
).returning<OutgoingFile>()

/** What a good chair would do next; null if nothing is waiting. */
export const hintMethod = method('rehearsal.hint', noParams).returning<{ title: Sentence; advice: Sentence } | null>()

export interface Surprise {
  id: string
  title: Sentence
  /** Why it cannot happen then. */
  unfit: Sentence | null
}

const inMinutes = z.int().min(0).max(600)
export const surprisesView = view('rehearsal.surprises', z.strictObject({ inMinutes })).returning<Surprise[]>()

const ownMessage = z.strictObject({
  from: z.enum(OFFICES),
  via: z.enum(VIAS),
  subject: name.regex(/\S/),
  text: z.string().max(4000).regex(/\S/),
})
/** Returns when it will happen. */
export const injectMethod = method(
  'rehearsal.inject',
  z.strictObject({ inMinutes, what: z.union([name, ownMessage]) }),
).returning<Instant>()

/** Lets a drill's remaining time pass. */
export const finishMethod = method('rehearsal.finish', noParams).returning<null>()
/** Null while a drill is still running. */
export const debriefMethod = method('rehearsal.debrief', noParams).returning<Debrief | null>()
