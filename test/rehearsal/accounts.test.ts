import { expect, test } from 'vitest'
import { tradesOn } from '#main/engine/state/lookup.ts'
import { debriefOf } from '#main/rehearsal/debrief/debrief.ts'
import { planOf } from '#main/rehearsal/drills/drill.ts'
import { DrillRun } from '#main/rehearsal/drills/drill-run.ts'
import { shippedDrills } from '#main/rehearsal/drills/library.ts'
import { accountToName } from '#main/rehearsal/market/accounts.ts'
import { scriptOf } from '#main/rehearsal/world/world.ts'
import { MINUTE } from '#shared/time.ts'
import { MONTH, opening, order, testVenue } from '#test/engine/venue.ts'
import { admission } from '#test/support/admission.ts'

const DRILL = shippedDrills().drills.find((drill) => planOf(drill, 's').incidents[0]?.kind === 'shortfall')!

test('MEM-4 TPR-1: the brokerage house trades for clients, and its shortfall must be recorded on the client’s account', () => {
  const drillRun = ['a', 'b', 'c', 'd', 'e', 'f', 'g', 'h']
    .values()
    .map((seed) => {
      const plan = planOf(DRILL, seed)
      const tried = new DrillRun(plan)
      tried.passTo(plan.incidents[0]!.at + MINUTE)
      return tried
    })
    .find((tried) => scriptOf(tried).letters.some(({ body }) => body.finished.en.includes('client’s account K-101')))!
  const { state } = drillRun
  const used = tradesOn(state, '2017-01-01', state.today).flatMap((trade) => [
    `${trade.buyer} ${trade.buyAccount}`,
    `${trade.seller} ${trade.sellAccount}`,
  ])
  expect(used).toContainEqual(expect.stringMatching(/^LAMBDA K-/))
  expect(
    new Set(
      state.members
        .get('SIGMA')
        ?.orders.values()
        .map(({ account }) => account),
    ),
  ).toEqual(new Set(['ANIM']))

  const { body } = scriptOf(drillRun).letters.find((letter) => letter.body.finished.en.includes('K-101'))!
  const quantity = Number(/lacks ([\d\s]+)/.exec(body.finished.en)![1]!.replaceAll(/\s/g, ''))
  const report = { cmd: 'shortfall.record', member: 'LAMBDA', instrument: 'PMEF_F', quantity } as const
  drillRun.send({ ...report, id: 'n' })
  expect(debriefOf(drillRun).mistakes).toHaveLength(1)
  drillRun.send({ cmd: 'shortfall.void', id: 'n', reason: 'The account was left out' })
  drillRun.send({ ...report, id: 'again', account: 'K-101' })
  expect(state.records.shortfalls.find('again')?.account).toBe('K-101')
  expect(debriefOf(drillRun).mistakes).toEqual([])
})

test.each([
  [[], false],
  [[{ name: 'K', kind: 'client' }], false],
  [['WL', { name: 'K', kind: 'client' }], false],
  [['WL', { name: 'K', kind: 'client' }], true],
])(
  'MEM-4: a simulated member still trades after the chair has changed its file (%j, own: %s)',
  (accounts, ownAccount) => {
    const venue = testVenue([
      ...opening('2017-06-13T09:00'),
      { cmd: 'member.accounts', member: 'ALFA', accounts },
      ...admission('ALFA', { ownAccount, clientAccount: !ownAccount }),
    ])
    for (const id of 'abcdefgh')
      expect(venue.refused(order('ALFA', 'buy', MONTH, 1, '159.00', accountToName(venue.state, 'ALFA', id)))).toBeNull()
  },
)
