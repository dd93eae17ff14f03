import type { Entry } from '#main/store/journal.ts'
import type { ToldEntry } from '#shared/api/journal.ts'
import { isObject } from '#shared/commands/read.ts'
import type { VenueEvent } from '#shared/events/index.ts'
import { tellCommand, tellEvent, type UnitOf } from '#shared/story/index.ts'
import { m, type Language } from '#shared/text/message.ts'

const CLOCK = m('the clock', 'zegar')
const UNSIGNED = m('this workstation', 'to stanowisko')

export interface Telling {
  language: Language
  unitOf: UnitOf
}

export const commandNameOf = ({ command }: Entry): string =>
  isObject(command) && typeof command.cmd === 'string' ? command.cmd : ''

export const lineOf = (event: VenueEvent, { language, unitOf }: Telling): ToldEntry['lines'][number] => ({
  at: event.at,
  text: tellEvent(event, unitOf).finished[language],
})

/** An entry in words, without its events. */
export function headingOf(entry: Entry, { language }: Telling): Omit<ToldEntry, 'lines' | 'untold'> {
  const { seq, at, sender, command, refusal, hash } = entry
  return {
    sequence: seq,
    at,
    sender: sender ?? (commandNameOf(entry) === 'wait' ? CLOCK : UNSIGNED)[language],
    command: tellCommand(command).finished[language],
    refusal,
    hash,
  }
}
