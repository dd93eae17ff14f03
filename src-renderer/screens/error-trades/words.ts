import type { NextStep } from '#shared/api/error-trades.ts'
import { m, type Message } from '#shared/text/message.ts'

export const WORDS = {
  title: m('Error trades', 'Błędne transakcje'),
  newRequest: m('Record a request…', 'Zapisz wniosek…'),
  applicant: m('Applicant', 'Wnioskodawca'),
  received: m('Received', 'Wpływ'),
  statement: m('Statement', 'Oświadczenie'),
  signedBy: m('Signed by (broker)', 'Podpis (makler)'),
  confirmedToo: m('It is also confirmed by telephone', 'Potwierdzono też telefonicznie'),
  void: m('Void the record', 'Unieważnij wpis'),
  annex3: m('Request (annex 3)', 'Wniosek (załącznik 3)'),
  annex4: m('Statement (annex 4)', 'Oświadczenie (załącznik 4)'),
  inCase: m('in a case', 'w sprawie'),
  timeToAsk: m('Time to ask', 'Czas na wniosek'),
  missing: m('What is missing', 'Czego brakuje'),
  open: m('Open the case', 'Otwórz sprawę'),
}

export const NEXT_STEPS: Record<NextStep, Message> = {
  notify: m('Notify the other parties', 'Powiadom pozostałe strony'),
  collect: m('Collect the statements', 'Zbierz oświadczenia'),
  'decide-by-deadline': m(
    'Get the Board’s decision before the deadline',
    'Uzyskaj decyzję Zarządu przed upływem terminu',
  ),
  decide: m('Get the Board’s decision', 'Uzyskaj decyzję Zarządu'),
  'refuse-no-consent': m('No consent: the Board can only refuse', 'Brak zgody: Zarząd może tylko odmówić'),
  'refuse-after-deadline': m('Time is up: the Board can only refuse', 'Termin minął: Zarząd może tylko odmówić'),
  tell: m('Tell the parties', 'Poinformuj strony'),
  nothing: m('Nothing is left to do', 'Nie ma już nic do zrobienia'),
}
