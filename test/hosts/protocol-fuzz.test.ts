import { globSync } from 'node:fs'
import * as fc from 'fast-check'
import { expect, test, vi } from 'vitest'
import { z } from 'zod'
import { parseFrame } from '#main/hosts/frames.ts'
import type { Endpoint } from '#shared/api/endpoint.ts'
import { clientMessage, type ServerMessage } from '#shared/api/protocol.ts'
import { isObject } from '#shared/commands/read.ts'
import { BEFORE_THE_FIXING, order } from '#test/support/live-days.ts'
import { Dice } from '#test/support/dice.ts'
import { openLive, PASSWORD } from '#test/support/live.ts'

const FRAMES = [
  { type: 'request', name: 'terminal.command', params: { requestId: 'r', command: order('ALFA', 'new', 'buy') } },
  { type: 'request', name: 'terminal.order', params: { id: 'keep' } },
  { type: 'subscribe', name: 'terminal.instrument', params: { instrument: 'PMOZE_A' } },
  { type: 'subscribe', name: 'terminal.results', params: { date: '2017-06-13' } },
  { type: 'subscribe', name: 'terminal.trades', params: { before: 10 } },
].map((frame) => JSON.stringify({ id: 7, ...frame }))

test('a mangled message gets one answer, under its id if it has one, and the terminal goes on', async () => {
  const live = await openLive('2017-06-13 09:30', BEFORE_THE_FIXING)
  let answer = Promise.withResolvers<ServerMessage>()
  const send = vi.fn((message: ServerMessage) => answer.resolve(message))
  const link = live.workstation.connect({ clientKind: 'terminal', send })
  async function ask(frame: unknown) {
    answer = Promise.withResolvers()
    link.receive(frame)
    const answered = await answer.promise
    link.receive({ type: 'unsubscribe', id: answered.id ?? 0 })
    return answered
  }
  await ask({ type: 'request', id: 1, name: 'session.sign-in', params: { login: 'alfa', password: PASSWORD } })

  const seen = new Set<string>()
  const edit = fc.tuple(fc.nat(), fc.nat(3), fc.oneof(fc.string({ maxLength: 2 }), fc.constantFrom('1', '"', '\ud800')))
  const mangled = fc
    .tuple(fc.constantFrom(...FRAMES), fc.array(edit, { minLength: 1, maxLength: 2 }))
    .map(([frame, edits]) =>
      edits.reduce((text, [place, cut, put]) => {
        const at = place % text.length
        return text.slice(0, at) + put + text.slice(at + cut)
      }, frame),
    )
  const property = fc.asyncProperty(fc.oneof({ arbitrary: mangled, weight: 9 }, fc.json()), async (text) => {
    const frame = parseFrame(text)
    send.mockClear()
    const { type, id } = await ask(frame)
    expect([id, send.mock.calls.length, live.logged]).toEqual([clientMessage.safeParse(frame).data?.id ?? null, 1, []])
    seen.add(id === null ? 'unreadable' : type)
  })
  await fc.assert(property, { seed: 8, numRuns: 3000 })

  expect([...seen].toSorted()).toEqual(['problem', 'reply', 'unreadable', 'update'])
  expect(await ask(parseFrame(FRAMES[1]!))).toMatchObject({ type: 'reply', result: { id: 'keep' } })
  link.close()
})

const API_FILES = globSync('../../src-shared/api/*.ts', { cwd: import.meta.dirname })
const ENDPOINTS = (await Promise.all(API_FILES.map((path) => import(path.replaceAll('\\', '/')))))
  .flatMap((file): unknown[] => Object.values(file))
  .filter((one): one is Endpoint<'method' | 'view', z.ZodObject, unknown> => isObject(one) && 'kind' in one)
  .filter(({ params }) => params instanceof z.ZodObject)
/** Methods that only read; the others write files or open ports where their parameters say. */
const READING = /^(find|journal\.|terminal\.order|case\.cancelling|papers\.choices|scans\.file)/

// oxfmt-ignore
const VALUES = [
  undefined, null, true, false, 0, 1, -1, 0.5, 50, 9999, 2 ** 53 - 1, Date.parse('2017-06-13T11:00+02:00'),
  '', ' ', '__proto__', 'constructor', '\ud800', '%', '(', 'ALFA', 'PMOZE_A', 'M-07-17', 'keep', 'RPM', 'RIF', 'pl', 'trades',
  '2017-06-13', '2017-06-17', '2017-02-29', '1970-01-01', '2999-12-31', '0000-01-01', '9999-12-31', '2017-06', '25.40',
  [], ['ALFA'], {},
]

test('whatever parameters a view or a question comes with, it is answered or refused, and changes nothing', async () => {
  const live = await openLive('2017-06-13 09:30', BEFORE_THE_FIXING)
  live.runUntil('11:10')
  const [desk, terminal] = [await live.signedIn('admin'), await live.signedIn('alfa')]
  const head = live.venue.journal.head()
  const dice = new Dice(8)
  const answered = new Set<string>()

  for (const { kind, name, params } of ENDPOINTS.filter((one) => one.kind === 'view' || READING.test(one.name))) {
    const fields = Object.entries<z.ZodType>(params.shape).map(([field, schema]) => {
      const fitting = [...VALUES, ...(schema instanceof z.ZodEnum ? schema.options : [])]
      return [field, fitting.filter((value) => schema.safeParse(value).success)] as const
    })
    const client = name.startsWith('terminal.') ? terminal : desk
    for (let round = 0; round <= 40 * fields.length; round++) {
      const given = fields.map(([field, fitting]) => [field, dice.pick(dice.chance(0.9) ? fitting : VALUES)])
      await client[kind === 'view' ? 'view' : 'request'](name, Object.fromEntries(given)).then(
        () => answered.add(name),
        () => {},
      )
      expect.soft(live.logged.splice(0), `${name} ${JSON.stringify(given)}`).toEqual([])
    }
  }
  expect(answered.size).toBeGreaterThan(50)
  expect(live.venue.journal.head()).toEqual(head)
})
