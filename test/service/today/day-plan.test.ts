import { expect, test } from 'vitest'
import { execute } from '#main/engine/engine.ts'
import { History } from '#main/engine/state/history.ts'
import { createState } from '#main/engine/state/state.ts'
import { marketDay } from '#main/service/today/day-plan.ts'
import { formatDateTime, formatTime } from '#shared/text/format.ts'
import { readInstant } from '#shared/time.ts'
import { SESSION_DAY } from '#test/support/session-day.ts'

function dayAfter(market: 'RPM' | 'RIF', ...commands: object[]) {
  const state = createState(new History())
  for (const command of [...SESSION_DAY, ...commands]) {
    const at = 'at' in command ? readInstant(String(command.at), state.today) : state.now
    expect(execute(state, command, at ?? NaN).refusal).toBeNull()
  }
  const { lanes, next } = marketDay(state, market)
  return {
    lanes: lanes.map(({ instruments, stretches }) =>
      [instruments.join('+'), ...stretches.map(({ kind, to }) => `${kind} to ${formatTime(to)}`)].join(', '),
    ),
    next: next && `${next.what} ${formatDateTime(next.at)}`,
  }
}

const suspend = (fields: object) => ({
  cmd: 'trading.suspend',
  id: 'Z',
  market: 'RPM',
  ground: 'technical',
  reason: 'x',
  ...fields,
})
const USUAL = 'pre-auction to 11:00, fixing to 11:01, continuous to 13:30'

test('TIM-4: instruments whose day runs alike share a lane', () => {
  expect(dayAfter('RPM')).toEqual({ lanes: [`PMOZE_A+PMEF_F, ${USUAL}`], next: 'fixing 13.06.2017 11:00' })
})

test('HALT-5: the fixing is foreseen where the engine later holds it', () => {
  const halt = suspend({ market: undefined, instruments: ['PMEF_F'], until: '11:20' })
  const lanes = [`PMOZE_A, ${USUAL}`, 'PMEF_F, pre-auction to 11:25, fixing to 11:26, continuous to 13:30']
  for (const at of ['10:55', '11:10', '11:22', '12:00'])
    expect(dayAfter('RPM', halt, { at, cmd: 'wait' }).lanes).toEqual(lanes)
})

test('HALT-5 TIM-1: a suspension that ends at 11:00 moves nothing, and one that outlasts the close leaves no fixing', () => {
  expect(dayAfter('RPM', suspend({ until: '11:00' })).next).toBe('fixing 13.06.2017 11:00')
  expect(dayAfter('RPM', suspend({}))).toEqual({
    lanes: ['PMOZE_A+PMEF_F, pre-auction to 13:30'],
    next: 'close 13.06.2017 13:30',
  })
})

test('TIM-3: after the close the next trading day comes next, skipping a holiday', () => {
  expect(dayAfter('RPM', { at: '14:00', cmd: 'wait' }).next).toBe('otc-start 14.06.2017 09:30')
  expect(dayAfter('RPM', { at: '2017-06-14T10:00', cmd: 'wait' })).toEqual({
    lanes: ['PMOZE_A+PMEF_F, otc to 13:30'],
    next: 'otc-end 14.06.2017 13:30',
  })
  expect(dayAfter('RIF', { at: '2017-06-14T15:00', cmd: 'wait' }).next).toBe('opening 16.06.2017 08:00')
})
