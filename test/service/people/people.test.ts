import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test, vi } from 'vitest'
import { tellEvent } from '#shared/story/index.ts'
import { HOUR } from '#shared/time.ts'
import { parkiet } from '#test/support/cli.ts'
import { openLive, PASSWORD, type TestWorkstation } from '#test/support/live.ts'
import { MARKET, send } from '#test/support/live-days.ts'

const open = () => openLive('2017-06-13 10:00', MARKET)
const NEW = 'zażółć gęślą jaźń'

/** The journal's last lines about people, each with its sender. */
const story = ({ venue }: TestWorkstation, count: number, language: 'en' | 'pl' = 'en') =>
  [...venue.journal.entries()]
    .flatMap(({ sender, events }) =>
      events
        .filter(({ type }) => /^(person|shift)\./.test(type))
        .map((event) => `${sender}: ${tellEvent(event, () => 'MWh').finished[language]}`),
    )
    .slice(-count)

test('a new person signs in however the login and the letters are typed, and no password reaches the file', async () => {
  const live = await open()
  const admin = await live.signedIn('admin')
  const person = { login: ' J.Nowak ', name: 'Jan Nowak', role: 'broker', member: 'ALFA', password: NEW }
  await expect(admin.request('people.add', { ...person, password: 'short' })).rejects.toThrow('from 10 to 200')
  await expect(admin.request('people.add', { ...person, login: 'jan nowak' })).rejects.toThrow('A login has')
  await expect(admin.request('people.add', { ...person, login: 'CHAIR' })).rejects.toThrow('belongs to Cezary')
  await admin.request('people.add', person)

  const terminal = live.connect('terminal')
  const { token } = await terminal.signIn('j.NOWAK', NEW.normalize('NFD'))
  expect((await terminal.view('session')).who).toMatchObject({ login: 'j.nowak', member: 'ALFA' })
  await live.signedIn('chair')
  expect(story(live, 3).slice(0, 2)).toEqual([
    'Ada Przykładowa (admin): Jan Nowak (j.nowak) may sign in as broker of ALFA.',
    'Jan Nowak (j.nowak): Jan Nowak (j.nowak) signs in.',
  ])
  const files = readdirSync(live.folder).filter((name) => !name.endsWith('.lock'))
  const bytes = Buffer.concat(files.map((name) => readFileSync(join(live.folder, name))))
  expect(['j.nowak', NEW, PASSWORD, token].map((text) => bytes.includes(text))).toEqual([true, false, false, false])
})

test('a broker cannot sign in at the desk nor staff at a terminal, and every failure reads the same', async () => {
  const live = await open()
  const wrong = 'The login or the password is wrong.'
  await expect(live.connect('desk').signIn('alfa')).rejects.toThrow(wrong)
  await expect(live.connect('terminal').signIn('admin')).rejects.toThrow(wrong)
  await expect(live.connect('desk').signIn('admin', 'something else')).rejects.toThrow(wrong)
  const { token } = await live.connect('desk').signIn('admin')
  expect(await live.connect('terminal').request('session.resume', { token })).toEqual({ resumed: false })
  await expect(live.connect('terminal').request('session.pick-member', { member: 'ALFA' })).rejects.toThrow(
    'live venue',
  )
})

test('wrong passwords slow that login down, ever more, and nobody else', async () => {
  const live = await open()
  let elapsed = Math.ceil(performance.now())
  const spy = vi.spyOn(performance, 'now').mockImplementation(() => elapsed)
  onTestFinished(() => spy.mockRestore())
  const guesser = live.connect('terminal', { address: 'one' })
  const guesses = await Promise.all([1, 2, 3, 4].map((n) => guesser.signIn('alfa', `guess ${n}`).catch(String)))
  expect(guesses.map((said) => /wrong\.$|in \d+ seconds/.exec(said)?.[0])).toEqual([
    'wrong.',
    'wrong.',
    'wrong.',
    'in 5 seconds',
  ])
  await expect(guesser.signIn('alfa')).rejects.toThrow('in 5 seconds')
  await guesser.signIn('beta')
  await live.connect('terminal', { address: 'another' }).signIn('alfa')

  elapsed += 5001
  await expect(guesser.signIn('alfa', 'guess 5')).rejects.toThrow('is wrong')
  await expect(guesser.signIn('alfa')).rejects.toThrow('in 10 seconds')
  elapsed += 10_001
  await guesser.signIn('alfa')
})

test('a session outlives a reconnect and a restart, but not a sign-out or a night', async () => {
  const live = await open()
  const [kept, ended] = [await live.connect('terminal').signIn('alfa'), await live.connect('terminal').signIn('beta')]
  const resumes = async ({ token }, client = live.connect('terminal')) =>
    (await client.request('session.resume', { token })).resumed
  const again = live.connect('terminal')
  expect(await resumes(ended, again)).toBe(true)
  await again.request('session.sign-out')
  await live.stop()
  await live.start()
  expect([await resumes(kept), await resumes(ended)]).toEqual([true, false])
  live.clock.time += 15 * HOUR
  expect(await resumes(kept)).toBe(false)
})

test('a changed role, a closed login and a new password hold at once, also for views that are open', async () => {
  const live = await open()
  const [admin, chair, alfa] = [await live.signedIn('admin'), await live.signedIn('chair'), await live.signedIn('alfa')]
  await chair.subscribe('today')
  await admin.request('people.update', { login: 'chair', role: 'auditor' })
  await expect(send(chair, { cmd: 'day.open' })).rejects.toThrow('An auditor')
  await admin.request('people.update', { login: 'chair', active: false })
  await expect.poll(() => chair.received.at(-1)).toMatchObject({ problem: { code: 'signed-out' } })
  await admin.request('people.update', { login: 'chair', active: true })
  expect((await chair.view('session')).who).toBeNull()

  const elsewhere = await live.signedIn('alfa')
  await expect(alfa.request('session.change-password', { current: 'not this', next: NEW })).rejects.toThrow('is wrong')
  await alfa.request('session.change-password', { current: PASSWORD, next: NEW })
  expect([(await alfa.view('session')).who?.login, (await elsewhere.view('session')).who]).toEqual(['alfa', null])
  await expect(admin.request('people.update', { login: 'admin', role: 'chair' })).rejects.toThrow('only administrator')
})

test('MEM-3: a broker who is struck off the member’s file is signed out', async () => {
  const filed = { member: 'ALFA', id: 'M1' }
  const live = await openLive('2017-06-13 10:00', [
    ...MARKET,
    { cmd: 'broker.add', ...filed, name: 'Jan Nowak', bond: 'employee', examPassed: true, knfLicence: '1' },
  ])
  const admin = await live.signedIn('admin')
  await admin.request('people.add', {
    login: 'jan',
    name: 'Jan Nowak',
    role: 'broker',
    member: 'ALFA',
    broker: 'M1',
    password: NEW,
  })
  const terminal = live.connect('terminal')
  await terminal.signIn('jan', NEW)
  await send(admin, { cmd: 'broker.remove', ...filed })
  expect((await terminal.view('session')).who).toBeNull()
})

test('a lock outlives a reconnect, and a change of shift is on the record and signs the former chair out', async () => {
  const live = await open()
  const first = live.connect('desk')
  const { token } = await first.signIn('chair')
  await first.request('session.lock')
  const desk = live.connect('desk')
  await desk.request('session.resume', { token })
  await expect(desk.view('today')).rejects.toThrow('locked')
  await expect(desk.request('session.unlock', { password: 'not this' })).rejects.toThrow('is wrong')
  await expect(desk.request('session.take-shift', { login: 'auditor', password: PASSWORD })).rejects.toThrow(
    'An auditor',
  )

  await desk.request('session.take-shift', { login: 'relief', password: PASSWORD, note: 'BETA oddzwoni' })
  expect(story(live, 1, 'pl')).toEqual([
    'Renata Zmyślona (relief): Cezary Wzorcowy (chair) przekazuje dyżur; przejmuje go Renata Zmyślona (relief). Uwagi: BETA oddzwoni',
  ])
  await send(desk, { cmd: 'clearing.confirm' })
  expect(live.venue.journal.entriesBackFrom().next().value.sender).toBe('Renata Zmyślona (relief)')
  expect((await first.view('session')).who).toBeNull()
})

test('`parkiet password` lets a locked-out administrator back in, on the record', async () => {
  const live = await open()
  const reset = (...args: string[]) =>
    parkiet(['password', ...args], { env: { PARKIET_HOME: live.folder }, input: `${NEW}\r\n` })
  expect(await reset('admin')).toMatchObject({ code: 2, stderr: expect.stringContaining('already open') })
  await live.stop()
  expect(await reset('root')).toMatchObject({ code: 2, stderr: expect.stringContaining('Administrators: admin.') })
  expect(await reset('Admin')).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('Ada Przykładowa (admin) can sign in'),
  })
  expect(await reset('ewa', '--new-administrator', 'Ewa Nowa')).toMatchObject({ code: 0 })

  await live.start()
  expect(story(live, 3)[0]).toMatch(/\(parkiet password\): A new password for Ada Przykładowa \(admin\) is set from/)
  await expect(live.connect('desk').signIn('admin')).rejects.toThrow('is wrong')
  for (const login of ['admin', 'ewa']) await live.connect('desk').signIn(login, NEW)
})
