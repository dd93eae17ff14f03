import { readFileSync } from 'node:fs'
import { basename } from 'node:path'
import { strFromU8, unzipSync } from 'fflate'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { allow, CHAIR, type CallerRole } from '#main/service/access/roles.ts'
import { apiOf } from '#main/service/api.ts'
import { FEATURES } from '#main/service/features.ts'
import type { Feature } from '#main/service/handler.ts'
import { Service } from '#main/service/service.ts'
import { COMMAND_SCHEMAS } from '#shared/commands/index.ts'
import { isObject } from '#shared/commands/read.ts'
import { openLive, SEED, startLive, TestClient, type TestWorkstation } from '#test/support/live.ts'
import { API, granted } from '#test/support/rights.ts'
import { rightsPage } from '../../../scripts/rights-page.ts'
import { BEFORE_THE_FIXING, order, send } from '#test/support/live-days.ts'

const COMMANDS = COMMAND_SCHEMAS.map((schema) => schema.shape.cmd.value)
const HANDLERS = [...API.handlers.values()]

test('every command has its roles', () => {
  expect([...API.commandRoles.keys()].toSorted()).toEqual(COMMANDS.toSorted())
})

test('an endpoint or a command that is declared twice stops the service from starting', () => {
  expect(() => apiOf([...FEATURES, { handlers: [API.handlers.get('today')!] }])).toThrow('“today” is declared twice')
  expect(() => apiOf([...FEATURES, { handlers: [], commands: [allow(CHAIR, 'wait')] }])).toThrow(
    '“wait” is declared twice',
  )
})

test('docs/rights.md is current (else run: node scripts/write-rights.ts)', () => {
  expect(readFileSync('docs/rights.md', 'utf8').replaceAll('\r\n', '\n')).toBe(rightsPage())
})

// The real connections, sessions and roles, before handlers that only say that they were reached.
const echoes: Feature[] = FEATURES.map((feature) => ({
  ...feature,
  handlers: feature.handlers.map((real) => ({
    ...real,
    bind: (params) => (isObject(params) && params.probe ? () => params : real.bind(params)),
  })),
}))

let live: TestWorkstation
let rehearsal: string
const clients = new Map<string, TestClient>()

beforeAll(async () => {
  live = await startLive('2017-06-13 09:30', BEFORE_THE_FIXING)
  await live.stop()
  live.workstation = new Service(live.workstation.options, echoes)
  live.workstation.openLive(`${live.folder}/live.parkiet`)
  rehearsal = live.workstation.open(`${live.folder}/small.parkiet`, (stored) => {
    for (const command of [
      { cmd: 'venue.open', seed: 's' },
      { cmd: 'member.add', id: 'ALFA' },
    ])
      stored.execute({ command, at: live.clock.time })
    stored.commit()
  }).id
  const logins = { administrator: 'admin', chair: 'chair', auditor: 'auditor', locked: 'admin', broker: 'alfa' }
  for (const [role, login] of Object.entries(logins)) clients.set(role, await live.signedIn(login))
  await clients.get('locked')?.request('session.lock')
  clients.set('nobody-at-desk', live.connect('desk')).set('nobody-at-terminal', live.connect('terminal'))
  clients.set('public', live.connect('terminal', { isPublic: true }))
})
afterAll(() => live.remove())

const passes = (answer: Promise<unknown>) => answer.then(Boolean, () => false)

async function reach(client: TestClient, venue?: string) {
  const endpoints: string[] = []
  const commands = new Set<string>()
  for (const { kind, name } of HANDLERS) {
    const params = { probe: true, command: { cmd: 'order.cancel' } }
    if (await passes(client[kind === 'view' ? 'view' : 'request'](name, params, venue))) endpoints.push(name)
  }
  for (const cmd of [...COMMANDS, 'not.listed'])
    for (const carrier of ['command', 'preview', 'terminal.command'])
      for (const command of [
        { cmd },
        { cmd, ref: 'a letter' },
        { cmd, onBehalf: 'why' },
        { cmd: 'batch', commands: [{ cmd }] },
      ])
        if (await passes(client.request(carrier, { probe: true, command }, venue))) commands.add(cmd)
  return { endpoints: endpoints.toSorted(), commands: [...commands].toSorted() }
}

test.each([
  'administrator',
  'chair',
  'auditor',
  'locked',
  'broker',
  'nobody-at-desk',
  'nobody-at-terminal',
  'public',
] as const)('of every endpoint and command, %s reaches just what the features declare', async (role) =>
  expect(await reach(clients.get(role)!)).toEqual(granted(role)),
)

test('the declarations keep the promises of each role', () => {
  const but = (role: CallerRole, pattern: RegExp) => granted(role).endpoints.filter((name) => !pattern.test(name))
  expect(but('nobody-at-terminal', /^session/)).toEqual([])
  expect(but('public', /^public\./)).toEqual([
    'terminal.clock',
    'terminal.instrument',
    'terminal.quotes',
    'terminal.results',
  ])
  expect(granted('public').commands).toEqual([])
  expect(but('broker', /^session|^terminal\./)).toEqual([])
  expect(but('nobody-at-desk', /^session/)).toEqual(['backups.shown', 'clock', 'venues', 'venues.rehearse'])
  expect(but('locked', /^session/)).toEqual([
    'backups.shown',
    'backups.status',
    'clock',
    'duties',
    'venues',
    'venues.rehearse',
  ])
  expect(granted('auditor').commands).toEqual([])
  expect(granted('broker').commands.filter((name) => !/^(order|otc)\./.test(name))).toEqual([])
  expect(granted('chair').endpoints.filter((name) => /^people\.|restore|terminals\.set/.test(name))).toEqual([])
  expect(granted('administrator').commands.filter((name) => /^(person|downtime|venue\.open|wait)/.test(name))).toEqual(
    [],
  )
})

test('a rehearsal’s desk needs no sign-in, except to reach beyond it while a live venue is open', async () => {
  const everything = granted('trainee').endpoints
  const stranger = await reach(clients.get('nobody-at-desk')!, rehearsal)
  expect(stranger.endpoints).toEqual(everything.filter((name) => !API.handlers.get(name)?.usesFiles))
  expect(stranger.commands).toEqual([...granted('trainee').commands, 'not.listed'].toSorted())
  expect((await reach(clients.get('administrator')!, rehearsal)).endpoints).toEqual(everything)
})

test('a terminal stays in its own venue, and a rehearsal’s picks a member', async () => {
  await expect(live.connect('terminal').request('session.pick-member', { member: 'ALFA' }, rehearsal)).rejects.toThrow(
    'live venue',
  )
  const terminal = live.connect('terminal', { venue: rehearsal })
  await terminal.request('session.pick-member', { member: 'ALFA' })
  expect(await reach(terminal)).toEqual(granted('broker'))
})

test('a member comes from the sign-in, and no client sets the time or speaks for the exchange', async () => {
  const asAlfa = (fields: object) =>
    clients
      .get('broker')!
      .request('terminal.command', { probe: true, command: { cmd: 'order.cancel', id: 'x', ...fields } })
  expect((await asAlfa({})).command).toEqual({ cmd: 'order.cancel', id: 'x', member: 'ALFA' })
  await expect(asAlfa({ member: 'BETA' })).rejects.toThrow('signed in for ALFA')
  for (const field of ['at', 'by', 'ref', 'onBehalf'])
    await expect(asAlfa({ [field]: 'board' })).rejects.toThrow(`“${field}”`)
  const timed = { ...order('ALFA', 'x', 'buy'), at: '10:00' }
  for (const command of [timed, { cmd: 'batch', commands: [timed] }])
    await expect(send(clients.get('administrator')!, command)).rejects.toThrow('its own time')
  await expect(send(clients.get('chair')!, { cmd: 'otc.withdraw', member: 'ALFA', id: 'x' })).rejects.toThrow(
    'written request',
  )
})

test('AUC-5: neither the journal, a view, a paper nor a look at the past shows the live seed', async () => {
  const venue = await openLive('2017-06-13 09:30', BEFORE_THE_FIXING)
  venue.runUntil('14:30')
  const admin = await venue.signedIn('admin')
  const search = (query: string) => admin.request('journal.search', { language: 'en', filter: 'all', query })
  expect((await search('')).entries.length).toBeGreaterThan(10)
  expect((await search(SEED.slice(0, 10))).entries).toEqual([])
  await admin.request('journal.entry', { language: 'en', sequence: 1, from: 0 })
  for (const { kind, name } of HANDLERS) if (kind === 'view') await passes(admin.view(name))
  await admin.request('preview', { command: { cmd: 'day.close' } })
  expect(JSON.stringify(admin.received)).not.toContain(SEED)

  const archive = await admin.request('papers.make', {
    job: 'j',
    request: { paper: 'inspection' },
    format: 'zip',
    language: 'en',
  })
  const entries = strFromU8(unzipSync(Buffer.from(archive.base64, 'base64'))['journal.jsonl']!)
  expect([entries.includes('"seq":1,'), entries.includes(SEED)]).toEqual([true, false])

  const moment = { time: '2017-06-13T10:30' }
  const look = await admin.request('travel.look', { moment })
  expect(
    JSON.stringify(await admin.request('journal.entry', { language: 'en', sequence: 1, from: 0 }, look.venue)),
  ).not.toContain(SEED)
  const branch = await admin.request('travel.branch', { moment })
  for (const { venue: id } of [branch, await admin.request('travel.branch', { moment }, look.venue)]) {
    const { state, journal, settings } = venue.workstation.venue(id)
    expect(JSON.stringify([state.seed, ...journal.rows()])).not.toContain(SEED)
    expect(settings.all().filter(([name]) => name.startsWith('people.'))).toEqual([])
  }
  await admin.request('session.lock')
  await expect(admin.view('today', {}, look.venue)).rejects.toThrow('The desk is locked')
  expect((await admin.view('venues')).open).toHaveLength(1)
})

test('a branch with real names, and whatever is made from it, opens only for the live venue’s staff', async () => {
  const live = await openLive('2017-06-13 09:30', BEFORE_THE_FIXING)
  const chair = await live.signedIn('chair')
  const moment = { time: '10:30' }
  const { venue: real } = await chair.request('travel.branch', { moment })
  const { venue: twig } = await chair.request('travel.branch', { moment }, real)
  const { venue: look } = await chair.request('travel.look', { moment }, real)
  const { venue: invented } = await chair.request('travel.branch', { moment, inventNames: true }, real)
  const file = basename(live.workstation.venue(real).stored.path)
  expect(await chair.request('rehearsal.reopen', { file })).toBe(real)

  const stranger = live.connect('desk')
  expect((await stranger.view('venue', {}, invented)).members).toMatchObject([{ id: 'JAWOR' }, { id: 'CZAPLA' }])
  await expect(stranger.request('rehearsal.reopen', { file }, invented)).rejects.toThrow('Sign in first')
  for (const id of [real, twig, look]) {
    expect((await chair.view('venue', {}, id)).members[0].id).toBe('ALFA')
    await expect(stranger.view('venue', {}, id)).rejects.toThrow('Sign in first')
  }
  await chair.request('session.lock')
  await expect(chair.view('venue', {}, real)).rejects.toThrow('Sign in first')
})
