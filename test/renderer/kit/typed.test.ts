import { expect, test } from 'vitest'
import {
  faultOfFigure,
  readTypedAmount,
  readTypedDate,
  readTypedPercent,
  readTypedQuantity,
  readTypedTime,
} from '#renderer/kit/fields/typed.ts'

test.each([
  ['1 234,56', '1234.56'],
  ['1\u00a0234,5', '1234.50'],
  ['1234.56', '1234.56'],
  ['45.10', '45.10'],
  ['1.234,56', '1234.56'],
  ['1,234,567.8', '1234567.80'],
  [' 25 zł', '25.00'],
  ['1,234', null],
  ['1.234', null],
  ['25 40', null],
  ['-5', null],
  ['1e3', null],
  ['999999999999999', null],
  ['', null],
])('NUM-1: a price typed as %j is %j', (typed, read) => expect(readTypedAmount(typed)).toBe(read))

test.each([
  ['80%', '80.00'],
  ['2,5 %', '2.50'],
  ['7', '7.00'],
  ['%', null],
  ['100', '100.00'],
  ['0,01', '0.01'],
  ['100,01', null],
  ['0', null],
])('a percentage typed as %j is %j', (typed, read) => expect(readTypedPercent(typed)).toBe(read))

test.each([
  ['-5', 'negative'],
  [' − 0,5', 'negative'],
  ['99 999 999 999 999 999', 'huge'],
  ['25,123', null],
  ['-', null],
])('NUM-1: the fault of the figure %j is %j', (typed, fault) => expect(faultOfFigure(typed)).toBe(fault))

test.each([
  ['100 000', 'MWh', 100_000],
  ['1,5 MWh', 'MWh', 1500],
  ['1 000.001toe', 'toe', 1_000_001],
  ['1,5 MWh', 'toe', null],
  ['2000 toe', undefined, 2_000_000],
  ['5 MWh', 'contract', null],
  ['1,0005 MWh', 'MWh', null],
  ['100.000', 'MWh', null],
  ['100,000', 'MWh', null],
] as const)('NUM-2: a quantity typed as %j in %s is %j', (typed, unit, read) =>
  expect(readTypedQuantity(typed, unit)).toBe(read),
)

test.each([
  ['13.06.2017', '2017-06-13'],
  ['3-6-2018', '2018-06-03'],
  ['2017-06-13', '2017-06-13'],
  ['13062017', '2017-06-13'],
  ['13.06', '2017-06-13'],
  ['29.02.2017', null],
  ['13.06.17', null],
  ['06/13/2017', null],
])('a date typed as %j is %j', (typed, read) => expect(readTypedDate(typed, '2017')).toBe(read))

test.each([
  ['9:30', '09:30'],
  ['930', '09:30'],
  ['09.30', '09:30'],
  ['093015', '09:30:15'],
  ['9:30:15', '09:30:15'],
  ['9:3', null],
  ['24:00', null],
  ['9', null],
])('a time typed as %j is %j', (typed, read) => expect(readTypedTime(typed)).toBe(read))
