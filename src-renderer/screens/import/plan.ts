import type { ImportRecords, MemberFigures } from '#shared/api/imports.ts'
import type { Fault, Field, RowCommand, RowReading, TableReading } from '#shared/files/reading.ts'
import type { Listing, Member } from '#shared/records/venue.ts'
import { refusal, tellRefusal } from '#shared/refusals/index.ts'
import { m, type Sentence } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'
import type { IsoDate } from '#shared/time.ts'
import type { Effect } from './effect.ts'
import { AccountLists, brokerEffect, memberEffect } from './member-effects.ts'
import { newBrokerFaults } from './broker-faults.ts'

/** An imported row, compared with the venue's current data. */
export interface Line extends Effect {
  reading: RowReading
  faults: Fault[]
}

export interface CurrentData extends ImportRecords {
  members: readonly Member[]
  instruments: readonly Listing[]
  figures: readonly MemberFigures[]
  today: IsoDate
}

const RECORDED = m(
  'the venue has {value} for this day; to change it, correct it in the month’s calendar of TGe24',
  'za tę dobę zapisano już {value}; aby to zmienić, popraw wartość w kalendarzu TGe24',
)

const NO_EFFECT: Effect = { meant: null, commands: [], change: null }

export const isApplied = ({ commands, change }: Line): boolean =>
  commands.length > 0 || change === 'new' || change === 'changed'

export const datesIn = ({ rows }: TableReading): IsoDate[] =>
  rows.flatMap((row) => (row.outcome === 'read' && row.command.cmd === 'index.record' ? row.command.date : []))

/** Finds the venue's code for one in any letter case. Where two differ only in case, it must be exact. */
function spellingAmong(codes: readonly string[]): (code: string) => string | undefined {
  const alike = Map.groupBy(codes, (code) => code.toUpperCase())
  return (code) => {
    const found = alike.get(code.toUpperCase()) ?? []
    return found.length === 1 ? found[0] : found.find((known) => known === code)
  }
}

export function planOf({ rows, columns }: TableReading, current: CurrentData): Line[] {
  const members = new Map(current.members.map((member) => [member.id, member]))
  const figures = new Map(current.figures.map((held) => [held.member, held]))
  const index = new Map(current.index.map(({ date, value }) => [date, value]))
  const firms = new Map(current.firms.map(({ member, firm }) => [member, firm]))
  const accounts = new AccountLists(members)
  const spell = {
    member: spellingAmong([...members.keys()]),
    instrument: spellingAmong(current.instruments.map(({ code }) => code)),
  }

  function effectOf(meant: RowCommand): Effect {
    if (meant.cmd === 'member.add') {
      const id = spell.member(meant.id) ?? meant.id
      return memberEffect(meant, members.get(id), firms.get(id))
    }
    if (meant.cmd === 'broker.add') return brokerEffect(meant, current.brokers)
    if (meant.cmd === 'member.accounts') return accounts.effectOf(meant)
    if (meant.cmd === 'index.record')
      return index.has(meant.date)
        ? { meant, commands: [], change: 'same' }
        : { meant, commands: [meant], change: 'new' }
    if (meant.cmd !== 'clearing.limit' && meant.cmd !== 'clearing.holding') {
      // A batch has one time, which is now.
      return { meant, commands: [{ ...meant, at: undefined }], change: meant.cmd === 'order.place' ? 'new' : 'changed' }
    }
    const held = figures.get(meant.member)
    const [before, after] =
      meant.cmd === 'clearing.limit'
        ? [held?.limit ?? '0.00', meant.amount]
        : [held?.holdings.find(({ instrument }) => instrument === meant.instrument)?.held ?? 0, meant.quantity]
    // An unchanged figure is sent too: it is the clearing house's figure for the day (COV-5).
    return { meant, commands: [meant], before, change: before === after ? 'same' : 'changed' }
  }

  return rows.map((reading) => {
    if (reading.outcome !== 'read')
      return { ...NO_EFFECT, reading, faults: reading.outcome === 'wrong' ? reading.faults : [] }
    // The engine would stop at the first of these; the chair wants to see them all.
    const faults: Fault[] = []
    const fault = (field: Field, cause: Sentence): void =>
      void faults.push({ column: columns.findIndex((column) => column.field === field), cause })
    function known(field: keyof typeof spell, id: string): string {
      const code = spell[field](id)
      if (code === undefined) fault(field, tellRefusal(refusal('unknown', { thing: { term: `thing.${field}` }, id })))
      return code ?? id
    }
    const meant = { ...reading.command }
    if ('member' in meant) meant.member = known('member', meant.member)
    if ('instrument' in meant) meant.instrument = known('instrument', meant.instrument)
    if (meant.cmd === 'index.record') {
      const recorded = index.get(meant.date) ?? meant.value
      if (recorded !== meant.value) fault('index', sentence(RECORDED, { value: { money: recorded } }))
    }
    const effect = faults.length > 0 ? NO_EFFECT : effectOf(meant)
    if (meant.cmd === 'broker.add' && effect.change === 'new') {
      for (const [field, cause] of newBrokerFaults(meant, firms.get(meant.member), current.today)) fault(field, cause)
    }
    return { reading, faults, ...(faults.length > 0 ? NO_EFFECT : effect) }
  })
}
