import { reason } from './refusal.ts'

export const marketMakerReasons = {
  'agreement-authority': reason(
    'not-authorised',
    'MM-1',
    'A market maker’s accounts are confirmed only by {who}.',
    'Konta animatora potwierdza tylko {who}.',
  ),
  'maker-for-clients-only': reason(
    'not-admitted',
    'MM-1',
    '{member} is admitted to the RIF for clients only, so it cannot be a market maker.',
    '{member} działa na RIF tylko na rachunek klientów, więc nie może być animatorem rynku.',
  ),
  'maker-needs-own-account': reason(
    'not-admitted',
    'MM-1',
    '{member} is a market maker under agreement {agreement}. It can be admitted for clients only once that has ended.',
    '{member} jest animatorem na podstawie umowy {agreement}. Działanie wyłącznie na rachunek klientów jest możliwe dopiero po jej wygaśnięciu.',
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
