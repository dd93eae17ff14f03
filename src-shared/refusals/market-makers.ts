import { reason } from './refusal.ts'

export const marketMakerReasons = {
  'agreement-authority': reason(
    'not-authorised',
    'MM-1',
    'A market maker’s accounts are confirmed only by {who}.',
    'Konta animatora potwierdza tylko {who}.',
  ),
  'agreement-overlaps': reason(
    'wrong-state',
    'MM-1',
    '{member} already has agreement {agreement} for {instrument}. Give notice to end that one first.',
    '{member} ma już umowę {agreement} obejmującą {instrument}. Najpierw trzeba ją wypowiedzieć.',
  ),
  'agreement-not-waiting': reason(
    'wrong-state',
    'MM-1',
    'Agreement {agreement} is not waiting for the clearing house.',
    'Umowa {agreement} nie czeka na potwierdzenie Izby Rozliczeniowej.',
  ),
  'agreement-terminated': reason(
    'wrong-state',
    'MM-1',
    'Notice to end agreement {agreement} has already been given.',
    'Umowę {agreement} już wypowiedziano.',
  ),
  'agreement-last-day-passed': reason(
    'too-late',
    'MM-1',
    'The last day cannot be before today, {today}.',
    'Ostatni dzień nie może być wcześniejszy niż dzisiejszy, {today}.',
  ),
}
