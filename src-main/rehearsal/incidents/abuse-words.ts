import { m } from '#shared/text/message.ts'
import type { Feedback } from '../world/scene.ts'

export const ASK = m('Ask about alert {alert}', 'Zapytaj o alert {alert}')

/** What the member's supervising broker says. */
export const EXCUSES = {
  'settlement-move': m(
    'We needed a few more contracts of {instrument} before the close, and the dealer bought them one by one. Yes, we hold a long position in it. We will write to you.',
    'Przed zamknięciem brakowało nam kilku kontraktów {instrument} i makler dokupował je pojedynczo. Tak, mamy w nim długą pozycję. Odpowiemy na piśmie.',
  ),
  'back-and-forth': m(
    'The two dealers know each other, and wanted to show some turnover in {instrument}. I have told ours to stop.',
    'Maklerzy się znają i chcieli pokazać jakiś obrót na {instrument}. Naszemu już tego zabroniono.',
  ),
  layering: m(
    'Those bids in {instrument} came from our new program, and we cannot switch it off. Please block us until we have.',
    'Te oferty kupna na {instrument} złożył nasz nowy program i nie umiemy go wyłączyć. Prosimy o blokadę, dopóki się to nie uda.',
  ),
}

export const LETTERS = {
  answer: m('About alert {alert}', 'W sprawie alertu {alert}'),
  clearing: {
    subject: m('The settlement price of {instrument}', 'Kurs rozliczeniowy {instrument}'),
    body: m(
      '{instrument} would settle at {price}, though it traded around {without} until the last minutes. Margins follow from that price. If those trades are not the market, set another before you hand over.',
      'Kurs rozliczeniowy {instrument} wyniósłby {price}, choć do ostatnich minut handlowano po około {without}. Od tego kursu zależą depozyty. Jeśli te transakcje nie oddają rynku, prosimy ustalić inny przed przekazaniem do rozliczenia.',
    ),
  },
}

export const TEACHINGS = {
  call: {
    title: m('Call {member} about alert {alert}', 'Zadzwoń do {member} w sprawie alertu {alert}'),
    advice: m(
      'An alert is a suspicion, not a finding. Look at its chart, and hear the member’s supervising broker before you record the review.',
      'Alert to podejrzenie, a nie ustalenie. Obejrzyj wykres i wysłuchaj maklera nadzorującego, zanim zapiszesz ocenę.',
    ),
    rule: 'HALT-9',
  },
  block: {
    title: m('Block {member}', 'Zablokuj członka {member}'),
    advice: m(
      'A program that its member cannot stop will do it again. Block the member from the alert’s form.',
      'Program, którego członek nie umie zatrzymać, zrobi to ponownie. Zablokuj członka z formularza alertu.',
    ),
    rule: 'HALT-9',
  },
  set: {
    title: m('Set the settlement price of {instrument}', 'Ustal kurs rozliczeniowy {instrument}'),
    advice: m(
      'The alert gives the price without those trades, {without}. Set one near it, with your reason, before the hand-over makes the moved one final.',
      'Alert podaje kurs bez tych transakcji: {without}. Ustal zbliżony, z uzasadnieniem, zanim przekazanie do rozliczenia utrwali kurs przesunięty.',
    ),
    rule: 'CLR-3',
  },
} satisfies Record<string, Feedback>
