import { expect, test } from 'vitest'
import { sentence } from '#shared/text/translate.ts'
import { m } from '#shared/text/message.ts'
import type { Course, ListedRecord } from '#shared/training/record.ts'
import { standingsIn } from '#shared/training/standing.ts'

const title = sentence(m('A drill', 'Ćwiczenie'))
const course = { months: 6, drills: ['a', 'b'].map((id) => ({ id, title })) } as Course

const exam = (drill: string, date: string, other: object = {}) =>
  ({
    trainee: 'Żaneta Próbna',
    drill: { id: drill, title },
    endedAt: Date.parse(`${date}T12:00Z`),
    isExam: true,
    aids: { hints: 0, pauses: 0, rewinds: 0 },
    result: { grade: 'passed' },
    strike: null,
    check: null,
    ...other,
  }) as ListedRecord

test('a course holds until the first of its passes ends, through that last day', () => {
  const records = [exam('a', '2029-08-31'), exam('b', '2029-10-05', { trainee: ' żaneta  PRÓBNA'.normalize('NFD') })]
  const on = (today: string) =>
    standingsIn(course, records, today).map(({ until, drills }) => [until, ...drills.map(({ status }) => status)])
  expect(on('2030-01-28')).toEqual([['2030-02-28', 'holds', 'holds']])
  expect(on('2030-02-28')).toEqual([['2030-02-28', 'ending', 'holds']])
  expect(on('2030-03-01')).toEqual([[null, 'lapsed', 'holds']])
  records.push(exam('a', '2030-03-01'), exam('b', '2030-03-01', { result: { grade: 'failed' } }))
  expect(on('2030-03-01')).toEqual([['2030-04-05', 'holds', 'holds']])
})

test.each([
  ['practice', { isExam: false }, 'practised'],
  ['a late exam', { result: { grade: 'late' } }, 'failed'],
  ['an interrupted exam', { aids: { hints: 0, pauses: 1, rewinds: 0 } }, 'failed'],
  ['a record that is struck out', { strike: { reason: 'x' } }, 'none'],
  ['a record that failed its check', { check: { fault: title } }, 'none'],
  ['a record dated in the future', { endedAt: Date.parse('2031-01-01') }, 'none'],
])('%s is no pass', (_, other, status) => {
  const records = [exam('a', '2030-01-01'), exam('b', '2030-01-01', other)]
  expect(standingsIn(course, records, '2030-01-02')).toMatchObject([
    { until: null, held: 1, drills: [{ status: 'holds' }, { status }] },
  ])
})
