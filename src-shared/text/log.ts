import type { LogEntry } from '../records/log.ts'
import { m, type Message } from './message.ts'

export const LOG = m('The chair’s log', 'Notatki przewodniczącego')

export const LOG_KIND_NAMES: Readonly<Record<LogEntry['kind'], Message>> = {
  call: m('call', 'rozmowa'),
  observation: m('observation', 'spostrzeżenie'),
}

export const STRUCK_OUT = m('Struck out: “{reason}”.', 'Wykreślono: „{reason}”.')
