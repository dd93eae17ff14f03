import * as b from '#main/papers/blocks.ts'
import type { Content, PaperDocument } from '#main/papers/document.ts'
import { finish } from '#main/papers/finish.ts'
import { m } from '#shared/text/message.ts'
import { instantAt, MINUTE, timeOfDay } from '#shared/time.ts'

const AT = instantAt('2017-06-13', timeOfDay(11))

export const documentOf = (content: Content, rehearsal = true): PaperDocument =>
  finish(m('Specimen', 'Wzór zażółcony'), content, { venue: 'Giełda Przykładowa', rehearsal, at: AT })

export const tradesTable = (names: string[], struck = -1) =>
  b.table(
    names.map((name, index) => ({ name, index })),
    [
      b.column(m('No.', 'Nr'), ({ index }) => ({ serial: 1000 + index })),
      b.column(m('Time', 'Czas'), ({ index }) => ({ dateTime: AT + index * MINUTE })),
      b.column(m('Buyer', 'Kupujący'), ({ name }) => name),
      b.column(m('Seller', 'Sprzedający'), ({ name }) => name),
      b.summed(m('Rights', 'Liczba praw'), () => 1_500_250),
      b.summed(m('Volume (MWh)', 'Wolumen (MWh)'), () => ({ volume: 1_500_250 })),
      b.summed(m('Value (PLN)', 'Wartość (PLN)'), ({ index }) => ({ money: index === 0 ? -500 : 227_676 })),
    ],
    { title: m('Trades', 'Transakcje'), struck: ({ index }) => index === struck },
  )

/** Every kind of block, with `name` wherever a user's text can stand. */
export const specimen = (name: string): PaperDocument =>
  documentOf({
    subtitle: name,
    rulings: ['CLR-3'],
    blocks: [
      b.facts([m('Member', 'Członek'), name], [m('Quantity', 'Ilość'), { quantity: 1_500_250, unit: 'MWh' }]),
      b.heading(m('Seller', 'Strona sprzedająca')),
      b.fields(
        [b.field(m('Name', 'Nazwa'), name, { width: 2 }), b.field(m('Code', 'Kod RŚP'), 'R-1')],
        [b.field(m('Reason', 'Powód'), undefined, { lines: 2 })],
      ),
      b.choice(m('Kind', 'Rodzaj'), b.tick({ term: 'form.notification' }, true), b.tick({ term: 'form.confirmation' })),
      b.ticks(b.tick(name)),
      b.steps(name, m('Send it.', 'Wyślij.')),
      b.paragraph(name),
      tradesTable([name, 'Beta', 'Gamma'], 2),
      {
        type: 'chart',
        title: m('Price', 'Kurs'),
        points: [2540, 2555, 2531, 2570].map((price, index) => ({ at: AT + index * 37 * MINUTE, price })),
        level: { label: 'TGEozea', price: 2548 },
      },
      b.signatures({ label: m('Broker', 'Makler'), name }, { label: m('Chair', 'Przewodniczący sesji') }),
      b.newPage(m('Calendar', 'Kalendarz')),
      { type: 'months', year: 2017, marks: { '2017-06-13': { text: 'S', shade: 'strong' } } },
    ],
  })
