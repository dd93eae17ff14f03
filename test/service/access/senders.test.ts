import { expect, test } from 'vitest'
import { openDuties } from '#main/engine/duties/reconcile.ts'
import { verifyVenue } from '#main/store/verify.ts'
import { MONTH, opening } from '#test/engine/venue.ts'
import { openLive, type TestClient } from '#test/support/live.ts'

const SCENARIO = opening('2017-06-13T11:30').slice(1)
const FUTURE = { cmd: 'order.place', instrument: MONTH, side: 'buy', quantity: 2, price: '159.00' }
const RIGHTS = { cmd: 'order.place', instrument: 'PMOZE_A', side: 'buy', quantity: 2000, price: '25.00' }
const BROKER = {
  cmd: 'broker.add',
  member: 'ALFA',
  id: 'M-1',
  name: 'Anna Próbna',
  bond: 'employee',
  examPassed: true,
  knfLicence: '1',
}

let requests = 0
const fromTerminal = (broker: TestClient, command: object) =>
  broker.request('terminal.command', { command, requestId: `r${++requests}` })

test('MEM-5: a live venue’s staff place an order in one way only, whatever carries it', async () => {
  const live = await openLive('2017-06-13 11:30', SCENARIO)
  const alfa = await live.signedIn('alfa')
  await fromTerminal(alfa, { ...RIGHTS, id: 'own' })
  await fromTerminal(alfa, { ...RIGHTS, id: 'local', local: true })
  const member = 'ALFA'
  const plain = { ...RIGHTS, member, id: 'x' }
  const onBehalf = { ...plain, onBehalf: 'Closing its RTPM position' }
  const placed = () => live.venue.state.counters.order

  for (const login of ['chair', 'admin']) {
    const staff = await live.signedIn(login)
    for (const command of [
      plain,
      { ...plain, local: true },
      { ...FUTURE, member, id: 'x' },
      { cmd: 'order.modify', member, id: 'own', price: '30.00' },
      { cmd: 'order.activate', member, id: 'local' },
    ]) {
      for (const endpoint of ['command', 'preview']) {
        await expect(staff.request(endpoint, { command })).rejects.toThrow('MEM-5')
        const batch = { cmd: 'batch', commands: [{ ...onBehalf, id: 'y' }, command] }
        await expect(staff.request(endpoint, { command: batch })).rejects.toThrow('MEM-5')
      }
    }
  }
  const chair = await live.signedIn('chair')
  const send = (command: object) => chair.request('command', { command })
  expect(await send({ ...plain, onBehalf: ' ' })).toMatchObject({ refusal: { code: 'invalid' } })
  expect(await send({ ...plain, onBehalf: null })).toMatchObject({ refusal: { code: 'invalid' } })
  expect(await send({ ...onBehalf, ...FUTURE })).toMatchObject({ refusal: { code: 'not-allowed' } })
  expect(placed()).toBe(2)

  for (const command of [
    onBehalf,
    { cmd: 'order.modify', member, id: 'x', price: '26.00' },
    { cmd: 'order.cancel', member, id: 'own', note: 'By telephone' },
  ])
    expect(await send(command)).toMatchObject({ ok: true })
})

test('MEM-3: logins send RIF orders until brokers are listed, which is owed; then only those linked to one', async () => {
  const live = await openLive('2017-06-13 11:30', [...SCENARIO, { cmd: 'member.add', id: 'RPM', markets: ['RPM'] }])
  const [alfa, admin] = [await live.signedIn('alfa'), await live.signedIn('admin')]
  const owed = () => openDuties(live.venue.state).filter(({ kind }) => kind === 'list-brokers')
  expect(owed().map(({ subject }) => subject)).toEqual(['ALFA', 'BETA', 'GAMA'])
  const { number } = owed()[0]!
  for (const order of [{ id: 'a' }, { id: 'b', local: true }])
    expect(await fromTerminal(alfa, { ...FUTURE, ...order })).toMatchObject({ ok: true })

  await admin.request('command', { command: BROKER })
  await admin.request('command', { command: { ...BROKER, member: 'BETA', id: 'M-2', knfLicence: '2' } })
  expect(live.venue.state.records.duties.find(number)?.status).toBe('done')
  for (const command of [
    { ...FUTURE, id: 'c' },
    { cmd: 'order.modify', id: 'a', price: '160.00' },
    { cmd: 'order.activate', id: 'b' },
  ])
    expect(await fromTerminal(alfa, command)).toMatchObject({ refusal: { code: 'not-admitted', rule: 'MEM-3' } })
  expect(await fromTerminal(alfa, { cmd: 'order.cancel', id: 'a' })).toMatchObject({ ok: true })
  expect(await fromTerminal(alfa, { ...RIGHTS, id: 'd' })).toMatchObject({ ok: true })

  await expect(admin.request('people.update', { login: 'alfa', broker: 'M-2' })).rejects.toThrow('M-2')
  await admin.request('people.update', { login: 'alfa', broker: 'M-1' })
  expect(await fromTerminal(alfa, { ...FUTURE, id: 'c' })).toMatchObject({ ok: true })
  expect(verifyVenue(live.venue.stored.path).fault, 'the journal alone gives the same refusals').toBeNull()
})

test('at the desk too, a request id gives its first answer again, and is refused for another command', async () => {
  const live = await openLive('2017-06-13 11:30', SCENARIO)
  const chair = await live.signedIn('chair')
  const add = (id: string) => chair.request('command', { command: { cmd: 'member.add', id }, requestId: 'r' })
  const first = await add('NOWY')
  expect([first.ok, await add('NOWY')]).toEqual([true, first])
  await expect(add('INNY')).rejects.toThrow('was used for another command')
  expect(live.venue.state.members.has('INNY')).toBe(false)
})
