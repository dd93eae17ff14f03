import { Problem } from '#shared/problem.ts'
import { m } from '#shared/text/message.ts'
import type { Terminal } from './terminal.ts'

export interface DeskOptions {
  db?: string
  browser?: boolean
  port?: number
  open: boolean
}

export function openDesk(_options: DeskOptions, _terminal: Terminal): Promise<void> {
  throw new Problem(m('This version has no desk yet.', 'Ta wersja nie ma jeszcze pulpitu.'))
}
