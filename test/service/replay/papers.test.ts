import { expect, test } from 'vitest'
import { copyState } from '#main/engine/state/copy.ts'
import { faxOf } from '#main/papers/rehearsal/fax.ts'
import { debriefOf } from '#main/rehearsal/debrief/debrief.ts'
import { DrillRun } from '#main/rehearsal/drills/drill-run.ts'
import { planAt } from '#main/rehearsal/plan.ts'
import { replayedMarket } from '#main/rehearsal/replay/actors.ts'
import { scriptOf, worldOf } from '#main/rehearsal/world/world.ts'
import { formatClock } from '#shared/text/format.ts'
import { venueOf } from '#test/papers/venue.ts'
import { fax } from '#test/support/otc-venue.ts'
import { errorTrade, notified, request, statement } from '#test/support/rif-scenarios.ts'
import { holding, limit, WHITE, type Line } from '#test/support/scenarios.ts'
import { replayed, type Asked } from './replaying.ts'

const DAY = '2017-06-14'
const parties = { seller: 'GAMA', buyer: 'BETA' }
const [opening, ...morning] = errorTrade(DAY)

/** Tuesday's results were never published. On Wednesday the chair makes two slips, and puts them right. */
const WEDNESDAY: Line[] = [
  { ...opening!, at: '2017-06-13T09:00' },
  WHITE,
  { at: `${DAY}T09:00`, cmd: 'wait' },
  ...morning,
  holding('GAMA', 'PMEF_F', 9_000_000),
  limit('BETA', '9000000.00'),
  request({ at: '10:06', receivedAt: '10:04' }),
  { ...notified().at(-1)!, at: '10:07' },
  statement('BETA', { at: '10:10' }),
  statement('GAMA', { consent: false, reason: 'Sold on' }),
  { at: '10:30', cmd: 'outage.start', reason: 'The gateway', since: '09:40' },
  fax('F1', 'notification', '09:50', parties),
  fax('F1', 'confirmation', '10:20', { ...parties, price: '1520.00' }),
  fax('F2', 'notification', '10:22', { ...parties, quantity: 3_000_000 }),
  fax('F3', 'notification', '10:25', { ...parties, quantity: 4_000_000 }),
  { cmd: 'fax.correct', id: 'F1', form: 'confirmation', price: '1250.00', reason: 'Mistyped' },
  { cmd: 'fax.void', id: 'F3', form: 'notification', reason: 'Not ours' },
  { at: '10:40', cmd: 'outage.end' },
  { at: '10:45', cmd: 'shortfall.record', id: 'N', member: 'DELTA', instrument: 'PMEF_F', quantity: 500 },
  {
    at: '10:55',
    cmd: 'tpr.request',
    id: 'T',
    shortfall: 'N',
    seller: 'GAMA',
    quantity: 500,
    price: '1260.00',
    date: '2017-06-16',
  },
  { at: '12:00', cmd: 'wait' },
]

function sit(asked: Partial<Asked>, isIdle = false): DrillRun {
  const desk = { from: '10:00', to: '11:30' }
  const { state, settings } = replayed(venueOf(WEDNESDAY), { from: DAY, to: DAY, desk, ...asked })
  const run = new DrillRun(planAt(settings, state.now)!, {
    state: copyState(state),
    worldOf: (plan) => worldOf(plan, undefined, replayedMarket(settings)),
  })
  while (!run.isOver) run.step(() => !isIdle)
  return run
}

test.each([false, true])(
  'FAX-3 ERR-5 TPR-2: a replay’s trainee gets the day’s papers, and can pass (invented names: %s)',
  (inventNames) => {
    const run = sit({ inventNames })
    const { deals, cases, outages, tprs } = run.state.records
    expect(outages.onDates(DAY).map(({ since, until }) => [since, until!].map((at) => formatClock(at)))).toEqual([
      ['09:40:00', '10:40:00'],
    ])
    expect(
      deals
        .onDates(DAY)
        .map(({ forms }) => forms.map(({ receivedAt, price }) => `${formatClock(receivedAt)} ${price}`)),
    ).toEqual([['09:50:00 125000', '10:20:00 125000'], ['10:22:00 125000']])
    const [found] = cases.onDates(DAY)
    expect(formatClock(found!.receivedAt)).toBe('10:04:00')
    expect(found!.statements.map(({ consent }) => String(consent)).toSorted()).toEqual(['false', 'true'])
    expect(tprs.onDates('2017-06-16')).toMatchObject([{ quantity: 500, price: 1260_00, status: 'approved' }])
    const { result, marks, mistakes } = debriefOf(run)
    expect([mistakes, marks.filter(({ verdict }) => verdict === 'missed' || verdict === 'late')]).toEqual([[], []])
    expect(result.grade).toBe('passed')
  },
)

test('FAX-2 PUB-2: an idle trainee misses the papers, but not what was overdue before the takeover', () => {
  const run = sit({}, true)
  expect(scriptOf(run).letters.filter(({ via }) => via === 'fax')).toHaveLength(5)
  const titled = (wanted: string) =>
    debriefOf(run).marks.flatMap(({ verdict, title }) => (verdict === wanted ? title.finished.en : []))
  expect(titled('missed')).toEqual([
    'Declare the outage',
    'Type in the notification of F1',
    'Record the request to cancel',
    'Type in the confirmation of F1',
    'Type in the notification of F2',
    'Record the shortfall',
  ])
  expect(titled('others')).toContainEqual(expect.stringMatching(/^Publish .*RPM.*13/))
})

test('a fax’s arrival is not told as the trainee’s action, and it is signed though its member lists no broker', () => {
  const run = sit({}, true)
  const file = { sha256: 'a'.repeat(64), mediaType: 'application/pdf', bytes: 1 } as const
  const actionsAfter = (source: 'drill' | 'desk') => {
    const command = { cmd: 'tray.add', ...file, name: 'fax.pdf', pages: 1, source, contents: [{ ...file, page: 1 }] }
    const sentCommands = () => [{ at: run.plan.startsAt, sender: null, command, refusal: null }]
    const { timeline } = debriefOf({ state: run.state, plan: run.plan, now: run.now, sentCommands })
    return timeline.filter(({ kind }) => kind === 'command').length
  }
  expect([actionsAfter('drill'), actionsAfter('desk')]).toEqual([0, 1])
  const letter = scriptOf(run).letters.find(({ form }) => form?.paper === 'cancellation-request')!
  const paper = faxOf(run.state, { ...letter, sender: { member: 'DELTA' } }, 'en')
  expect(JSON.stringify(paper)).toContain('Maria Zastępcza')
})
