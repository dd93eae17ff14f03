import { z } from 'zod'
import { nextContract } from '#main/engine/futures/series.ts'
import type { State } from '#main/engine/state/state.ts'
import type { CommandInput } from '#shared/commands/index.ts'
import { isObject } from '#shared/commands/read.ts'
import { addDays, type IsoDate } from '#shared/time.ts'
import { contractListing, priceLevel } from './contracts.ts'
import { INVENTED_VENUE } from './invented.ts'
import { sampleSetUp } from './sample-venue.ts'

/** The engine checks each as it is sent. */
export const COMMANDS = z.array(z.custom<CommandInput>(isObject))

/** What sets a venue's likeness up in an empty file, without its orders, trades and cases. */
export const FOUNDING = z.object({
  name: z.string(),
  /** The first date that the original has not yet traded on. */
  from: z.string(),
  hasRealNames: z.boolean(),
  /** Its amendments and calendar, which go first: only a market without instruments takes past dates (AMD-3). */
  rules: COMMANDS,
  /** Its members, instruments and market makers. */
  setUp: COMMANDS,
})
export type Founding = z.infer<typeof FOUNDING>

export interface Origin {
  seed: string
  /** Null for the sample venue. */
  founding: Founding | null
  /** Recorded on top of the venue's own. */
  amendments: CommandInput[]
}

/** What was announced before the rehearsal's first day owes no notice in it. */
function asOf(command: CommandInput, date: IsoDate): CommandInput[] {
  if (command.cmd === 'calendar.set') return command.date < date ? [] : [command]
  if (command.cmd !== 'amendment.record') return [command]
  const eve = addDays(date, -1)
  return [{ ...command, announcedOn: command.announcedOn && command.announcedOn < eve ? command.announcedOn : eve }]
}

/** On a later date than the original's, each contract that has ended gives way to the next of its series. */
function* setUpOn(state: State, setUp: CommandInput[], date: IsoDate): Generator<CommandInput> {
  const listings = setUp.filter((command) => command.cmd === 'instrument.list')
  const ended = listings.filter(({ lastDay }) => lastDay !== undefined && lastDay < date)
  for (const command of setUp) {
    if (command.cmd === 'marketmaker.appoint') {
      const instruments = command.instruments.filter((code) => state.instruments.has(code))
      if (instruments.length > 0) yield { ...command, instruments }
    } else if (!ended.some((listing) => listing === command)) yield command
  }
  for (const { tenor, reference } of ended) {
    if (!tenor) continue
    const next = contractListing(tenor, nextContract(state, tenor).delivery, priceLevel(state))
    yield { ...next, reference: reference ?? next.reference }
  }
}

/** The commands that open a venue on a date. Each is run before the next is asked for. */
export function* founding(state: State, origin: Origin, date: IsoDate): Generator<CommandInput> {
  const { seed, founding: original, amendments } = origin
  yield { cmd: 'venue.open', seed, name: (original ?? INVENTED_VENUE).name }
  for (const command of [...(original?.rules ?? []), ...amendments]) yield* asOf(command, date)
  yield* original ? setUpOn(state, original.setUp, date) : sampleSetUp(date)
}
