import { m } from '#shared/text/message.ts'

/** What the screens of deals and cases share, beyond the kit's `COMMON`. */
export const LABELS = {
  quantity: m('Number of rights', 'Liczba praw'),
  receivedAt: m('Received at', 'Godzina wpływu'),
  letter: m('The letter’s reference', 'Numer pisma'),
  registryCode: m('Registry code: {code}', 'Kod RŚP: {code}'),
  steps: m('Steps', 'Przebieg'),
  nextStep: m('Next step', 'Następny krok'),
  correct: m('Correct…', 'Popraw…'),
  void: m('Void…', 'Unieważnij…'),
}
