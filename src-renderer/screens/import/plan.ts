import type { MemberFigures } from '#shared/api/imports.ts'
import type { CommandInput } from '#shared/commands/index.ts'
import type { Fault, Field, RowCommand, RowReading, TableReading } from '#shared/files/reading.ts'
import type { Amount } from '#shared/money.ts'
import type { Listing, Member } from '#shared/records/venue.ts'
import { refusal, tellRefusal } from '#shared/refusals/index.ts'

/** An imported row, compared with the venue's current data. */
export interface Line {
  reading: RowReading
  faults: Fault[]
  /** What applying it sends, if anything. */
  command: CommandInput | null
  change: 'new' | 'changed' | 'same' | null
  /** The limit or holding that it replaces. */
  before: Amount | number | null
}

export interface CurrentData {
  members: readonly Member[]
  instruments: readonly Listing[]
  figures: readonly MemberFigures[]
}

type Effect = Pick<Line, 'command' | 'change' | 'before'>

const NO_EFFECT: Effect = { command: null, change: null, before: null }

/** A member that the venue has already is brought up to date; an empty cell erases nothing. */
function memberEffect(command: Extract<RowCommand, { cmd: 'member.add' }>, known: Member | undefined): Effect {
  if (!known) return { ...NO_EFFECT, command, change: 'new' }
  const differs = (['name', 'rspCode', 'otcCode', 'phone', 'email'] as const).some(
    (field) => (command[field] ?? known[field]) !== known[field],
  )
  return differs
    ? { ...NO_EFFECT, command: { ...command, cmd: 'member.update' }, change: 'changed' }
    : { ...NO_EFFECT, change: 'same' }
}

export function planOf({ rows, columns }: TableReading, current: CurrentData): Line[] {
  const members = new Map(current.members.map((member) => [member.id, member]))
  const figures = new Map(current.figures.map((held) => [held.member, held]))
  const codes = new Set(current.instruments.map(({ code }) => code))

  function effectOf(command: RowCommand): Effect {
    if (command.cmd === 'member.add') return memberEffect(command, members.get(command.id))
    // A batch has one time, which is now.
    if (command.cmd === 'order.place') return { ...NO_EFFECT, command: { ...command, at: undefined }, change: 'new' }
    const held = figures.get(command.member)
    const [before, after] =
      command.cmd === 'clearing.limit'
        ? [held?.limit ?? '0.00', command.amount]
        : [held?.holdings.find(({ instrument }) => instrument === command.instrument)?.held ?? 0, command.quantity]
    // An unchanged figure is sent too: it is the clearing house's figure for the day (COV-5).
    return { command, before, change: before === after ? 'same' : 'changed' }
  }

  const unknown = (field: Field & ('member' | 'instrument'), id: string): Fault => ({
    column: columns.findIndex((column) => column.field === field),
    cause: tellRefusal(refusal('unknown', { thing: { term: `thing.${field}` }, id })),
  })

  return rows.map((reading) => {
    if (reading.outcome !== 'read')
      return { ...NO_EFFECT, reading, faults: reading.outcome === 'wrong' ? reading.faults : [] }
    const { command } = reading
    // The engine would stop at the first of these; the chair wants to see them all.
    const faults = [
      ...('member' in command && !members.has(command.member) ? [unknown('member', command.member)] : []),
      ...('instrument' in command && !codes.has(command.instrument) ? [unknown('instrument', command.instrument)] : []),
    ]
    return { reading, faults, ...(faults.length > 0 ? NO_EFFECT : effectOf(command)) }
  })
}
