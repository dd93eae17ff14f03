import type { DeskService, WorkstationOptions } from '#main/service/desk-service.ts'
import { Problem } from '#shared/problem.ts'
import { m } from '#shared/text/message.ts'

export function openWorkstation(_options: WorkstationOptions): Promise<DeskService> {
  throw new Problem(m('This version has no desk yet.', 'Ta wersja nie ma jeszcze pulpitu.'))
}
