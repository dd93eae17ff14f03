import { gunzipSync, gzipSync } from 'node:zlib'
import { z } from 'zod'
import { present } from '#main/engine/invariant.ts'
import type { Settings } from '#main/store/side-tables.ts'
import { parseStored } from '#main/store/stored-json.ts'
import type { CommandInput } from '#shared/commands/index.ts'
import { DAY_FIGURES } from '#shared/replay/comparison.ts'
import type { Instant } from '#shared/time.ts'

/** A command of the real day, to be sent again at its time. */
export interface Step {
  at: Instant
  command: CommandInput
  sender: string
  /** Set for a member's order or deal. */
  instrument?: string
  /** Its row in a log's table, or without `table` its entry in the journal; 0 if it stood in neither. */
  row: number
  table?: number
  wasRefused?: true
}

const said = z.object({ finished: z.object({ en: z.string(), pl: z.string() }) })
const span = z.object({ from: z.number(), to: z.number() })

const REPLAY = z.object({
  title: said,
  from: z.string(),
  to: z.string(),
  endsAt: z.number(),
  /** The last entry that was there before the replay began. */
  afterEntry: z.number(),
  /** When the trainee has the desk. */
  desk: span.nullable(),
  /** Whether the real chair's decisions are among the steps. */
  hasJournal: z.boolean(),
  /** The real day's, each of which its chair's recorded decision ends. */
  balancings: z.array(span.extend({ instrument: z.string() })),
  tables: z.array(z.string()),
  changes: z.array(said),
  /** The time of each piece's last step. */
  pieces: z.array(z.number()),
})

/** What a rehearsal replays. It is kept in the venue's settings, with the steps in pieces beside it. */
export type Replay = z.infer<typeof REPLAY>

const REAL = z.object({
  figures: z.array(DAY_FIGURES),
  unread: z.object({ count: z.number(), faults: z.array(said) }),
})
export type RealDays = z.infer<typeof REAL>

/** Small enough to unpack on the market's thread. */
const STEPS_PER_PIECE = 1000

export const replayOf = (settings: Settings): Replay | undefined => settings.get('replay', REPLAY)
export const realDaysOf = (settings: Settings): RealDays => present(settings.get('replay-real', REAL), 'the real days')

export function piecesOf(steps: readonly Step[]): Step[][] {
  return Array.from({ length: Math.ceil(steps.length / STEPS_PER_PIECE) }, (_, index) =>
    steps.slice(index * STEPS_PER_PIECE, (index + 1) * STEPS_PER_PIECE),
  )
}

export function keepReplay(settings: Settings, replay: Replay, real: RealDays, pieces: readonly Step[][]): void {
  for (const [index, piece] of pieces.entries())
    settings.set(`replay-steps-${index}`, gzipSync(JSON.stringify(piece), { level: 3 }).toString('base64'))
  settings.set('replay-real', real)
  settings.set('replay', replay)
}

export function pieceIn(settings: Settings, index: number): Step[] {
  const packed = present(settings.get(`replay-steps-${index}`, z.string()), 'a piece of the replay')
  return parseStored<Step[]>(gunzipSync(Buffer.from(packed, 'base64')).toString())
}

function firstLater(count: number, timeAt: (index: number) => Instant | undefined, after: Instant): number {
  let [low, high] = [0, count]
  while (low < high) {
    const middle = (low + high) >>> 1
    if ((timeAt(middle) ?? Infinity) > after) high = middle
    else low = middle + 1
  }
  return low
}

/** A replay's steps by time, with one piece in memory. */
export class Recording {
  readonly #ends: readonly Instant[]
  readonly #load: (index: number) => Step[]
  #held: { index: number; steps: Step[] } | null = null

  constructor(ends: readonly Instant[], load: (index: number) => Step[]) {
    this.#ends = ends
    this.#load = load
  }

  /** Those later than `after`, up to and including `through`. */
  *between(after: Instant, through: Instant): Generator<Step> {
    const ends = this.#ends
    for (let index = firstLater(ends.length, (place) => ends[place], after); index < ends.length; index++) {
      if (this.#held?.index !== index) this.#held = { index, steps: this.#load(index) }
      const { steps } = this.#held
      for (let next = firstLater(steps.length, (place) => steps[place]?.at, after); next < steps.length; next++) {
        const step = present(steps[next], 'a step')
        if (step.at > through) return
        yield step
      }
    }
  }
}
