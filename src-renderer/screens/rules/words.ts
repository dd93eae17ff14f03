import { routeTo } from '#renderer/kit/index.ts'
import { m } from '#shared/text/message.ts'

export const WORDS = {
  title: m('Rules', 'Zasady'),
  inForce: m('In force', 'Obowiązujące'),
  amendments: m('Amendments', 'Zmiany'),
  amend: m('Amend the rules…', 'Zmień zasady…'),
  save: m('Save to a file', 'Zapisz do pliku'),
  take: m('Take from a file…', 'Wczytaj z pliku…'),
}

export const AMENDMENTS = routeTo(['rules', 'amendments'])
export const amendmentRoute = (id: string): string => routeTo(['rules', 'amendments', id])
