import { expect, test } from 'vitest'
import { tellDuty } from '#shared/story/index.ts'
import { contract } from '#test/support/scenarios.ts'
import { errorTrade, JULY } from '#test/support/rif-scenarios.ts'
import { openLive } from '#test/support/live.ts'
import { BEFORE_THE_FIXING } from '#test/support/live-days.ts'

test('LIVE-2 HALT-8: after a downtime each market’s notice is named, and comes before the resumption', async () => {
  const live = await openLive('2017-06-13 09:30', BEFORE_THE_FIXING)
  await live.stop()
  live.clock.set('11:20')
  await live.start()
  const duties = await (await live.signedIn('chair')).view('duties', {})
  expect(duties.slice(0, 4).map((duty) => tellDuty(duty).title.finished.en)).toEqual([
    'Deliver the notice: suspension of trading (RPM, downtime from 10:50)',
    'Deliver the notice: suspension of trading (RIF, downtime from 10:50)',
    'Resume trading on the RPM (downtime from 10:50)',
    'Resume trading on the RIF (downtime from 10:50)',
  ])
})

test('CLR-1 INS-1: the RIF’s hand-over cites its own rulebook, and Today lists contracts by tenor and delivery', async () => {
  const live = await openLive('2017-06-13 09:00', [
    ...errorTrade().slice(1),
    contract('F_TGe24_Q-04-17', 'quarter', '2017-10-01', '171.00'),
    contract('F_TGe24_M-08-17', 'month', '2017-08-01', '165.00'),
    { at: '14:05', cmd: 'wait' },
  ])
  const chair = await live.signedIn('chair')
  const duties = await chair.view('duties', {})
  expect(duties.find(({ subject }) => subject === 'RIF 2017-06-13')).toMatchObject({
    rulebook: 'rif-2017',
    values: { basis: 'RIF' },
  })
  const { instruments } = await chair.view('today', {})
  expect(instruments.map(({ code }) => code)).toEqual([JULY, 'F_TGe24_M-08-17', 'F_TGe24_Q-04-17'])
})
