import { expect, test } from 'vitest'
import { read } from '../making.ts'
import { warnings } from './making.ts'

const ORDERS = 'data;czas;operacja;członek;numer;instrument;strona;ilość;cena\n'

test('orders are placed, changed and cancelled in the order of their times, and an id may return on another day', () => {
  const rows = [
    '14.06.2017;9:00;;A;1;X;K;7;25',
    '13.06.2017;11:00;anulowanie;A;1;;;;',
    '13.06.2017;10:15;nowe;A;1;X;K;5;25',
    '13.06.2017;10:20;transakcja;A;1;X;K;1;25',
    '13.06.2017;10:30;modyfikacja;A;1;;;;26',
  ]
  expect(read('orders', ORDERS + rows.join('\n'))).toMatchObject([
    { at: '2017-06-13T10:15', cmd: 'order.place', quantity: 5 },
    { at: '2017-06-13T10:30', cmd: 'order.modify', price: '26.00' },
    { at: '2017-06-13T11:00', cmd: 'order.cancel' },
    { at: '2017-06-14T09:00', cmd: 'order.place', quantity: 7 },
  ])
})

test('an order’s date is never dropped without a word', () => {
  expect(read('orders', `${ORDERS}13.06.2017;14.06.2017 9:00;;A;1;X;K;7;25`)).toContain('not on the row’s date')
  expect(warnings(`${ORDERS}13.06.2017;;;A;1;X;K;7;25`)).toEqual([expect.stringContaining('no time')])
})

test('a member’s fax, address, markets, LEI and ACER code', () => {
  const file =
    'kod;faks;adres;rynki;LEI;kod ACER;e-mail\nA;22 555 01 02;"ul. Polna 1\nWarszawa";rif;2594 00AB;a0000001x.pl;Jan <a@a.example>\nB;;;RIF i RPM;;;'
  expect(read('members', file)).toEqual([
    {
      cmd: 'member.add',
      id: 'A',
      fax: '22 555 01 02',
      address: 'ul. Polna 1, Warszawa',
      markets: ['RIF'],
      lei: '259400AB',
      acerCode: 'A0000001X.PL',
      email: 'a@a.example',
    },
    { cmd: 'member.add', id: 'B', markets: ['RPM', 'RIF'] },
  ])
  expect(read('members', 'kod;RPM;RIF\nA;x;\nB;nie;tak')).toMatchObject([{ markets: ['RPM'] }, { markets: ['RIF'] }])
  expect(read('members', 'kod;rynki\nA;RPM, RDN')).toContain('does not name the markets')
  expect(read('members', 'kod;e-mail\nA;a@@a')).toMatch(/^Row 2, column B/)
})

test('MEM-3: brokers, and who supervises', () => {
  const file =
    'członek;imię;nazwisko;telefon;e-mail;egzamin;nadzorujący\nA;Anna;Przykładowa;22 555 01 01;;tak;tak\nA;Jan;Wzorowy;;;tak;'
  expect(read(undefined, file)).toMatchObject([
    { cmd: 'broker.add', member: 'A', name: 'Anna Przykładowa', bond: 'employee', examPassed: true },
    { cmd: 'broker.supervise', member: 'A', alongside: true },
    { cmd: 'broker.add', name: 'Jan Wzorowy' },
  ])
  expect(read('members', file)).toContain('a table of brokers')
  expect(read('brokers', 'członek;makler\nA;Jan Wzorowy')).toContain('lacks the column “exam”')
})

test('MEM-3: an exam may be given as its date, and a member’s category is a command of its own', () => {
  const [broker] = read('brokers', 'członek;makler;Data egzaminu\nA;Jan Wzorowy;3.03.2015')
  expect(broker).toMatchObject({ examPassed: true })
  expect(broker).not.toHaveProperty('examOn')
  expect(read('members', 'kod;Kategoria podmiotu\nA;rachunek własny\nB;\nC;Foreign without a branch')).toEqual([
    { cmd: 'member.add', id: 'A' },
    { cmd: 'member.classify', member: 'A', firm: 'own-account-only' },
    { cmd: 'member.add', id: 'B' },
    { cmd: 'member.add', id: 'C' },
    { cmd: 'member.classify', member: 'C', firm: 'foreign-without-branch' },
  ])
  expect(read('members', 'kod;firm category\nA;foreign')).toContain('is no category')
})

test('MEM-4: a member’s accounts are one command', () => {
  expect(read(undefined, 'członek;konto;rodzaj\nA;W1;\nB;M1;konto animatora\na;K1;klienta')).toEqual([
    {
      cmd: 'member.accounts',
      member: 'A',
      accounts: [
        { name: 'W1', kind: 'own' },
        { name: 'K1', kind: 'client' },
      ],
    },
    { cmd: 'member.accounts', member: 'B', accounts: [{ name: 'M1', kind: 'market-making' }] },
  ])
})

test('CLR-4: TGe24 goes by the day of delivery, and orders are not taken for it', () => {
  const file = 'Data;Data dostawy;TGe24 (PLN/MWh)\n31.05.2017;01.06.2017;160,5\nŚrednia;;160,5'
  expect(read(undefined, file)).toEqual([{ cmd: 'index.record', date: '2017-06-01', value: '160.50' }])
  expect(read('tge24', 'data sesji;TGe24\n31.05.2017;160')).toContain('lacks the column “date”')
  expect(read(undefined, 'data;członek;instrument;strona;cena\n13.06.2017;A;X;K;25')).toContain(
    'a table of orders lacks',
  )
})
