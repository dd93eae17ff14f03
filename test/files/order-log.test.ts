import { expect, test } from 'vitest'
import { readLog } from '#main/files/order-log/read-log.ts'
import { printInstant } from '#shared/time.ts'
import { singleByte, workbook } from './making.ts'

const HEADER = 'time,event,member,id,instrument,side,quantity,price'
const logOf = (...texts: (string | Buffer)[]) =>
  readLog(texts.map((text, index) => ({ name: `log${index + 1}.csv`, bytes: Buffer.from(text) })))
const lines = (...rows: string[]) => [HEADER, ...rows].join('\n')
const steps = (...texts: (string | Buffer)[]) =>
  logOf(...texts).rows.map(({ command }) => `${command.cmd.slice(6)} ${command.id}`)

test('a Polish log with its date and time apart, in MWh, is read in time order', () => {
  const log = logOf(
    singleByte(
      [
        'Zlecenia z systemu;;;',
        'Data;Godzina;Operacja;Kod członka;Nr zlecenia;Instrument;K/S;Wolumen (MWh);Limit ceny;Uwagi',
        '14.06.2017;9:31;Anulowanie;ŻUBR;7;;;;;',
        '13.06.2017;10:15:02,5;Nowe zlecenie;ŻUBR;7;PMOZE_A;K;1 250,5;25,40;pilne',
        '13.06.2017;10:20;Transakcja;ŻUBR;7;PMOZE_A;K;1;25,40;',
        '13.06.2017;10:30;Zmiana;ŻUBR;7;;;;25,60;',
      ].join('\r\n'),
    ),
  )
  const order = { member: 'ŻUBR', id: '7' }
  expect(log.rows.map(({ at, row, command }) => [printInstant(at).slice(0, 23), row, command])).toEqual([
    [
      '2017-06-13T10:15:02.500',
      4,
      { cmd: 'order.place', ...order, instrument: 'PMOZE_A', side: 'buy', quantity: 1_250_500, price: '25.40' },
    ],
    ['2017-06-13T10:30:00.000', 6, { cmd: 'order.modify', ...order, price: '25.60' }],
    ['2017-06-14T09:31:00.000', 3, { cmd: 'order.cancel', ...order }],
  ])
  expect(log).toMatchObject({ outcomes: 1, wrong: 0, ignoredColumns: ['Uwagi'] })
})

test('rows of one instant keep their order, whichever way the file runs, and an order comes before its cancellation', () => {
  const rows = [
    '2017-06-13 11:05,new,A,a,X,buy,1,2',
    '2017-06-13 11:06,cancel,A,a,,,,',
    '2017-06-13 11:06,new,B,b,X,sell,1,2',
    '2017-06-13 11:06,new,B,c,X,sell,1,2',
  ]
  const wanted = ['place a', 'cancel a', 'place b', 'place c']
  expect(steps(lines(...rows))).toEqual(wanted)
  expect(steps(lines(...rows.toReversed()))).toEqual(wanted)
  expect(steps(lines(rows[2]!, rows[3]!), lines(rows[0]!, rows[2]!))).toEqual(['place a', 'place b', 'place c'])
  expect(steps(lines('2017-06-13 11:06,cancelled,B,b,,,,', rows[2]!))).toEqual(['place b', 'cancel b'])
})

test('what one order goes through within a minute is kept as written, once, though files overlap', () => {
  const minute = [
    'new,A,a,X,buy,9,2',
    'changed,A,a,,,,3',
    'changed,A,a,,,,4',
    'changed,A,a,,,,3',
    'changed,A,a,,,,3',
    'suspended,A,a,,,,',
    'activated,A,a,,,,',
    'new,A,a,X,buy,9,2',
  ]
  const text = lines(...minute.map((row) => `2017-06-13 11:05,${row}`))
  for (const { rows } of [logOf(text), logOf(text, text)])
    expect(rows.map(({ command }) => ('price' in command ? command.price : command.cmd))).toEqual([
      '2.00',
      '3.00',
      '4.00',
      '3.00',
      'order.suspend',
      'order.activate',
    ])
})

test('each wrong cell is named, and the other rows are read', () => {
  const log = logOf(
    lines(
      '2017-06-13 11:05,new,A,a,X,buy,1,2',
      '11:06,new,A,b,X,buy,1,2',
      '2017-06-13 11:07,frozen,A,c,X,buy,1,2',
      '2017-06-13 11:08,changed,A,a,,,,',
      '2017-06-13 11:09,new,A,d,X,buy,1,2,50',
      '1917-06-13 11:10,new,A,e,X,buy,1,2',
      '2017-06-13T09:11Z,new,A,f,X,buy,1,2',
    ),
  )
  expect(log.rows.map(({ at }) => printInstant(at).slice(11, 16))).toEqual(['11:05', '11:11'])
  expect(log.wrong).toBe(5)
  expect(log.faults.map(({ finished }) => finished.en)).toEqual([
    'log1.csv: Row 3, column A (time): the time has no date; give it here, or in a column “date”.',
    'log1.csv: Row 4, column B (event): “frozen” does not say what happened to the order; write new, changed or cancelled.',
    'log1.csv: Row 5, column G (quantity): a change needs a new quantity or a new price.',
    expect.stringContaining('Row 6, column H (price): “50” has slipped'),
    'log1.csv: Row 7, column A (time): 13.06.1917 is not in the years 2000 to 2099.',
  ])
})

test('a file that is no log is refused by its name, with what it lacks', () => {
  const good = lines('2017-06-13 11:05,new,A,a,X,buy,1,2')
  expect(() => logOf(good, 'member,id,instrument,side,quantity,price\nA,a,X,buy,1,2')).toThrow(
    'log2.csv: Row 1: the header lacks the column “time”.',
  )
  expect(() => logOf('Dear Sirs')).toThrow('log1.csv: No header of an order log')
  expect(() => logOf(HEADER)).toThrow('no rows below it')
})

test('a workbook is read from every sheet that holds a log, with its own dates', () => {
  const header = ['Date', 'Member', 'Id', 'Instrument', 'Side', 'Quantity', 'Price']
  const sheets = {
    Notes: [['Exported in June']],
    Thursday: [header, [42_901.5, 'A', 'b', 'X', 'sell', 5, 2.5]],
    Tuesday: [header, [42_899.4375, 'A', 'a', 'X', 'buy', 5, 2.5]],
  }
  const { rows, tables } = readLog([{ name: 'june.xlsx', bytes: workbook(sheets) }])
  expect(rows.map(({ at, table }) => [printInstant(at).slice(0, 16), tables[table]])).toEqual([
    ['2017-06-13T10:30', 'june.xlsx (Tuesday)'],
    ['2017-06-15T12:00', 'june.xlsx (Thursday)'],
  ])
})
