import { describe, expect, test } from 'vitest'
import { findOrder } from '#main/engine/state/lookup.ts'
import { debriefOf } from '#main/rehearsal/debrief/debrief.ts'
import { DrillRun } from '#main/rehearsal/drills/drill-run.ts'
import { boardAsks } from '#main/rehearsal/world/board.ts'
import { scriptOf } from '#main/rehearsal/world/world.ts'
import type { CommandInput, CommandName, InputOf } from '#shared/commands/index.ts'
import { tellCommand } from '#shared/story/index.ts'
import { MINUTE, printInstant } from '#shared/time.ts'
import { runToEnd } from './chairs.ts'
import { drillRunIn, drillRunOf, letters, mistakes, shippedPlan, subjects, wait } from './drill-runs.ts'

function send(drillRun: DrillRun, command: CommandInput) {
  drillRun.send(command)
  expect(drillRun.sentCommands().at(-1)?.refusal).toBeNull()
}

/** Plays as a good chair until a step calls for this command, and returns it unsent. */
function until<Name extends CommandName>(drillRun: DrillRun, cmd: Name): InputOf<Name> {
  let found: unknown
  while (!found && !drillRun.isOver)
    drillRun.step(({ solution }) => {
      const wanted = solution().find((step) => 'cmd' in step && step.cmd === cmd)
      found ??= wanted
      return !wanted
    })
  expect(found).toBeDefined()
  return found as InputOf<Name>
}

/** Calls the Board as the desk does, and returns its answer. */
function askBoard(drillRun: DrillRun, cmd: CommandName) {
  const matter = tellCommand({ cmd }).finished.en
  const { id } = boardAsks(scriptOf(drillRun)).find(({ about }) => about.finished.en === matter)!
  drillRun.call(id)
  wait(drillRun, 2)
  return letters(drillRun).findLast((letter) => letter.id.startsWith(`${id}-`))!
}

const caseOf = (drillRun: DrillRun) => drillRun.state.records.cases.find('A-1')!
const SUSPEND = { cmd: 'trading.suspend', id: 'z', market: 'RIF', ground: 'index', reason: 'x' } as const
const FRIDAY = '2017-06-23'

describe('what the world did not send, or sent otherwise, is a mistake', () => {
  test('ERR-5 ERR-7: a deadline extended without the Board', () => {
    const drillRun = drillRunIn('error-silent-party', {}, '7')
    const decision = until(drillRun, 'cancellation.decide')
    const { deadline } = caseOf(drillRun)
    send(drillRun, { cmd: 'cancellation.extend', id: 'A-1', by: 'board', until: printInstant(deadline! + 20 * MINUTE) })
    while (drillRun.now < deadline! + 10 * MINUTE) drillRun.step(({ id }) => id !== '1-decide')
    send(drillRun, decision)
    expect(runToEnd(drillRun).result).toMatchObject({ grade: 'failed', mistakes: 1 })
    expect(mistakes(drillRun)[0]).toMatch(/: no such decision had been given \(The Board\)$/)
  })

  test('ERR-1 ERR-3: the wrong kind of error, a dropped trade, and a withdrawal that never came', () => {
    const drillRun = drillRunIn('error-with-consent', {}, '11')
    const request = until(drillRun, 'cancellation.request')
    const [first, ...rest] = request.trades!
    send(drillRun, { ...request, error: 'quantity', trades: rest })
    send(drillRun, { cmd: 'cancellation.withdraw', id: 'A-1' })
    expect(runToEnd(drillRun).result.grade).toBe('failed')
    expect(mistakes(drillRun)).toEqual([
      expect.stringContaining(
        `“kind of error” recorded as quantity, not price; “trades” recorded as ${rest.join(', ')}, not ${first}, ${rest.join(', ')}`,
      ),
      expect.stringContaining(': nothing of the kind had come'),
    ])
  })

  test('HALT-6: a session that the Board never ended, so that the incident cannot happen', () => {
    const drillRun = new DrillRun(shippedPlan('balancing-at-close', '5'))
    send(drillRun, { cmd: 'session.end', by: 'board', market: 'RIF', reason: 'x' })
    const { result, marks } = runToEnd(drillRun)
    expect(result).toMatchObject({ grade: 'failed', mistakes: 1 })
    expect(mistakes(drillRun)).toEqual(['Ending a session early: no such decision had been given (The Board)'])
    expect(marks.find(({ id }) => id === '1-unbegun')?.title.finished.en).toContain('it could not happen')
  })

  test('HALT-6: an earlier close that the Board never decided, and a member who never applied', () => {
    const drillRun = new DrillRun(shippedPlan('balancing-at-close', '5'))
    const date = drillRun.state.today
    send(drillRun, { cmd: 'session.reschedule', by: 'board', market: 'RIF', date, end: '13:58', reason: 'x' })
    send(drillRun, { cmd: 'member.add', id: 'NOWY' })
    expect(debriefOf(drillRun).result).toMatchObject({ grade: 'failed', mistakes: 2 })
    expect(mistakes(drillRun)).toEqual([
      expect.stringContaining(': no such decision had been given (The Board)'),
      expect.stringContaining(': nothing of the kind had come'),
    ])
  })

  test('ERR-5 COR-1: a statement dated ten minutes off its fax, until it is corrected', () => {
    const drillRun = drillRunIn('error-with-consent')
    const statement = until(drillRun, 'cancellation.statement')
    const { id, member, receivedAt } = statement
    const at = letters(drillRun).find((letter) => letter.id === `1-statement-${member}`)!.at
    drillRun.passTo(at + 10 * MINUTE)
    send(drillRun, { ...statement, receivedAt: printInstant(drillRun.now) })
    expect(mistakes(drillRun)).toEqual([expect.stringMatching(/“received at” recorded as \d\d:\d\d, not \d\d:\d\d$/)])
    send(drillRun, { cmd: 'statement.correct', id, member, receivedAt, reason: 'x' })
    expect(mistakes(drillRun)).toEqual([])
  })

  test('HALT-9: “cancel all of ALFA’s orders” met in one instrument', () => {
    const command = { cmd: 'orders.cancel', member: 'ALFA', reason: 'x' } as const
    const letter = { kind: 'message', at: '10:00', from: 'ALFA', subject: 'a', text: 'b' }
    const drillRun = drillRunOf('2017-06-20', '09:59', '10:10', {
      ...letter,
      expect: { title: 'All', advice: 'x', command },
    })
    wait(drillRun, 2)
    send(drillRun, { ...command, instrument: 'PMOZE_A' })
    wait(drillRun, 9)
    expect(debriefOf(drillRun).result).toMatchObject({ score: 0, missed: 1, mistakes: 1 })
    expect(mistakes(drillRun)[0]).toContain('“instrument” recorded as PMOZE_A, though none was given')
  })

  test('OTC-7 LIVE-6 COR-3: another resolution’s number, and one waiver recorded twice, until each is voided', () => {
    const drillRun = drillRunIn('below-minimum', { board: 'grants' })
    const waiver = until(drillRun, 'otc.waive')
    send(drillRun, { ...waiver, ref: 'Uchwała 1/2016' })
    expect(mistakes(drillRun)).toEqual([expect.stringContaining('“reference” recorded as 1/2016')])
    send(drillRun, { cmd: 'waiver.void', waiver: 1, reason: 'x' })
    for (const count of [0, 1]) {
      wait(drillRun, 1)
      send(drillRun, waiver)
      expect(mistakes(drillRun)).toHaveLength(count)
    }
  })

  test('COR-2: a suspension that keeps the incident away is no slip, even in short pieces', () => {
    const drillRun = new DrillRun(shippedPlan('error-with-consent', 'world'))
    for (const id of ['a', 'b', 'c']) {
      send(drillRun, { ...SUSPEND, id })
      wait(drillRun, 8)
      send(drillRun, { cmd: 'trading.retract', id, reason: 'x' })
    }
    expect(mistakes(drillRun)).toEqual(
      Array.from({ length: 3 }, () => 'Suspending trading: the situation did not call for it'),
    )
  })

  test('nothing that is sent once the drill is over changes its debrief', () => {
    const drillRun = drillRunIn('error-with-consent')
    send(drillRun, { ...until(drillRun, 'cancellation.request'), error: 'side' })
    drillRun.passTo(drillRun.plan.briefing!.endsAt)
    const before = debriefOf(drillRun)
    send(drillRun, { cmd: 'cancellation.correct', id: 'A-1', error: 'price', reason: 'x' })
    send(drillRun, { cmd: 'cancellation.notify', id: 'A-1' })
    send(drillRun, { cmd: 'cancellation.void', id: 'A-1', reason: 'x' })
    expect(before.result.mistakes).toBe(1)
    expect(debriefOf(drillRun).result).toEqual(before.result)
  })
})

describe('the debrief is fair', () => {
  test('ERR-2: an empty time of receipt means now, and is a mistake only if that makes the request late', () => {
    for (const [minutes, count] of [
      [4, 0],
      [13, 1],
    ] as const) {
      const drillRun = drillRunIn('error-with-consent')
      const request = until(drillRun, 'cancellation.request')
      wait(drillRun, minutes)
      send(drillRun, { ...request, receivedAt: undefined, trades: undefined })
      const { result } = runToEnd(drillRun)
      expect(result).toMatchObject({ grade: count ? 'failed' : 'passed', mistakes: count })
    }
  })

  const MOVE = {
    cmd: 'session.reschedule',
    by: 'board',
    market: 'RPM',
    date: '2017-06-22',
    end: '12:45',
    reason: 'x',
  } as const
  const RESTRICT = { cmd: 'trading.restrict', by: 'board', market: 'RIF', maxQuantity: 8, reason: 'x' } as const
  const CANCEL = { cmd: 'session.cancel', by: 'board', market: 'RIF', date: FRIDAY, reason: 'x' } as const
  const MISTYPED = { ...MOVE, end: '12:54' }
  const ON_RIF = { ...MOVE, market: 'RIF' } as const

  test.each<[string, number, (CommandInput | number)[]]>([
    ['a mistyped close, recorded anew', 0, [MISTYPED, 1, MOVE]],
    ['the same, too late', 1, [MISTYPED, 11, MOVE]],
    ['the right close, a wrong one, and the right one again', 0, [MOVE, MISTYPED, MOVE]],
    ['the right close, then a wrong one', 1, [MOVE, MISTYPED]],
    ['the right close, a wrong one, and the usual one', 1, [MOVE, MISTYPED, { ...MOVE, end: '13:30' }]],
    ['the wrong market, left so', 1, [ON_RIF, MOVE]],
    ['the wrong market, put back', 0, [ON_RIF, { ...ON_RIF, end: '14:00' }, MOVE]],
    ['a restriction, lifted', 0, [RESTRICT, { cmd: 'trading.unrestrict', by: 'board', market: 'RIF' }, MOVE]],
    ['a cancelled session, restored', 0, [CANCEL, { ...CANCEL, cmd: 'session.restore' }, MOVE]],
  ])('HALT-6 HALT-7: %s makes %i mistakes', (_, count, steps) => {
    const drillRun = new DrillRun(shippedPlan('board-ends-early', '1'))
    until(drillRun, 'session.reschedule')
    expect(letters(drillRun)).toMatchObject([{ screen: 'suspensions' }])
    for (const step of steps) {
      if (typeof step === 'number') drillRun.passTo(drillRun.now + step * MINUTE)
      else send(drillRun, step)
    }
    expect(mistakes(drillRun)).toHaveLength(count)
  })

  test('HALT-6: hours that were guessed before the Board’s fax are not excused by it', () => {
    const drillRun = new DrillRun(shippedPlan('board-ends-early', '1'))
    send(drillRun, MISTYPED)
    expect(runToEnd(drillRun).result).toMatchObject({ grade: 'failed', mistakes: 1 })
  })

  test('COR-1: a request corrected after its notification is answered anew, and costs nothing', () => {
    const drillRun = drillRunIn('error-with-consent')
    const request = until(drillRun, 'cancellation.request')
    send(drillRun, { ...request, trades: request.trades!.slice(1) })
    send(drillRun, until(drillRun, 'cancellation.statement'))
    send(drillRun, { cmd: 'cancellation.correct', id: 'A-1', trades: request.trades, reason: 'x' })
    expect(runToEnd(drillRun)).toMatchObject({ mistakes: [], refusals: [], result: { missed: 0 } })
    expect(caseOf(drillRun).status).toBe('cancelled')
  })

  test('ERR-5: the Board extends the deadline when asked, and then the trades can be cancelled after the old one', () => {
    const drillRun = drillRunIn('error-silent-party', {}, '7')
    until(drillRun, 'cancellation.decide')
    const { deadline } = caseOf(drillRun)
    const [, time] = /until (\d\d:\d\d)/.exec(askBoard(drillRun, 'cancellation.extend').body.finished.en)!
    send(drillRun, { cmd: 'cancellation.extend', id: 'A-1', by: 'board', until: time! })
    expect(runToEnd(drillRun, ({ id }) => id !== '1-decide' || drillRun.now > deadline!).result.grade).toBe('passed')
    expect(caseOf(drillRun).status).toBe('cancelled')
  })

  test('HALT-1 HALT-4: the Board suspends in the officer’s place, and lifts only once the cause is gone', () => {
    const drillRun = drillRunIn('clearing-demand', { market: 'RIF' })
    expect(askBoard(drillRun, 'trading.suspend').subject.finished.en).toBe('Decision: suspend the RIF')
    drillRun.step()
    expect(askBoard(drillRun, 'trading.resume').subject.finished.en).toBe('No new decision: Resuming trading')
    expect(runToEnd(drillRun).result.grade).toBe('passed')
    expect(drillRun.state.records.suspensions.find('Z-1')).toMatchObject({
      imposed: { by: 'board' },
      lifted: { by: 'board' },
    })
  })

  test('HALT-6: the Board turns down what has no ground, which costs nothing and warrants nothing', () => {
    const drillRun = drillRunIn('index-missing')
    expect(askBoard(drillRun, 'session.end').subject.finished.en).toBe('No new decision: Ending a session early')
    expect(mistakes(drillRun)).toEqual([])
    send(drillRun, { cmd: 'session.end', by: 'board', market: 'RIF', reason: 'x' })
    expect(mistakes(drillRun)).toHaveLength(1)
  })

  test('HALT-7: an instructor’s free letter from the Board warrants one decision of the Board’s', () => {
    const drillRun = drillRunOf(FRIDAY, '09:59', '10:10', {
      kind: 'message',
      at: '10:00',
      from: 'board',
      subject: 'a',
      text: 'b',
    })
    wait(drillRun, 2)
    send(drillRun, { cmd: 'trading.restrict', by: 'board', market: 'RIF', maxQuantity: 5, reason: 'x' })
    expect(mistakes(drillRun)).toEqual([])
    send(drillRun, { cmd: 'session.end', by: 'board', market: 'RIF', reason: 'x' })
    expect(mistakes(drillRun)).toHaveLength(1)
  })

  const restricting = (terms: object) => ({
    kind: 'message',
    at: '10:00',
    from: 'board',
    subject: 'a',
    text: 'b',
    expect: {
      title: 'a',
      advice: 'b',
      command: { cmd: 'trading.restrict', by: 'board', market: 'RIF', reason: 'x', ...terms },
    },
  })

  test.each([{ maxQuantity: 5 }, { validities: ['expiry'] }])(
    'HALT-7 ERR-6: incidents adapt to a restriction of %j',
    (terms) => {
      const incidents = [
        { kind: 'error-trade', at: '10:05', parties: 'silent' },
        { kind: 'balancing', at: '10:40' },
      ]
      const drillRun = drillRunOf(FRIDAY, '09:59', '11:00', restricting(terms), ...incidents)
      expect(runToEnd(drillRun).result.grade).toBe('passed')
      expect(scriptOf(drillRun).delays).toEqual([])
      expect(drillRun.state.records.cases.find('A-2')?.status).toBe('cancelled')
    },
  )

  test('HALT-4: an error trade, a jump and a letter’s order wait for a suspension to end', () => {
    const [instrument] = [...drillRunOf(FRIDAY, '08:01', '08:02').state.instruments.keys()].slice(-1)
    const order = { cmd: 'order.place', member: 'ALFA', id: 'own', instrument, side: 'buy', quantity: 1, price: '150' }
    const drillRun = drillRunOf(
      FRIDAY,
      '08:09',
      '09:30',
      { kind: 'index-missing', at: '08:10', minutes: 20 },
      { kind: 'error-trade', at: '08:15' },
      { kind: 'balancing', at: '08:16' },
      { kind: 'message', at: '08:17', from: 'ALFA', subject: 'Our order', text: 'b', commands: [order] },
    )
    for (let minute = 0; minute < 15; minute++) drillRun.step()
    expect(scriptOf(drillRun).unbegun.map(({ number, isWaiting }) => isWaiting && number)).toEqual([2, 3, 4])
    expect(runToEnd(drillRun).result.grade).toBe('passed')
    expect(scriptOf(drillRun).unbegun).toEqual([])
    expect(subjects(drillRun)).toEqual(expect.arrayContaining(['Request to cancel trades', 'Our order']))
    expect(findOrder(drillRun.state, 'ALFA', 'own')?.placedAt).toBeGreaterThan(
      drillRun.plan.incidents[0]!.at + 20 * MINUTE,
    )
  })

  test('HALT-1: two causes at once on one market each have their own suspension', () => {
    const causes = [
      { kind: 'index-missing', at: '08:10' },
      { kind: 'clearing-demand', at: '08:10', market: 'RIF', minutes: 20 },
    ]
    expect(runToEnd(drillRunOf(FRIDAY, '08:09', '09:00', ...causes)).result.grade).toBe('passed')
  })
})
