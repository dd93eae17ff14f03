import { expect, test } from 'vitest'
import { Connection } from '#renderer/connection/connection.ts'
import type { TransportListener } from '#renderer/connection/transport.ts'
import type { ClientMessage } from '#shared/api/protocol.ts'

const call = (name: string) => ({ venue: 'v', name, params: {} })
const ignored = { update() {}, problem() {} }

function connected() {
  const sent: ClientMessage[] = []
  const statuses: string[] = []
  const connection = new Connection((status) => statuses.push(status))
  let line!: TransportListener
  connection.start((listener) => {
    line = listener
    return (message) => sent.push(message)
  })
  async function open() {
    line.opened()
    await expect.poll(() => statuses.at(-1), { interval: 1 }).toBe('open')
  }
  return { connection, line, sent, open }
}

test('views are asked for again after a break, except those given up meanwhile', async () => {
  const { connection, line, sent, open } = connected()
  connection.subscribe(call('kept'), ignored)
  const giveUp = connection.subscribe(call('dropped'), ignored)
  await open()
  line.closed()
  giveUp()
  sent.length = 0
  await open()
  expect(sent).toEqual([{ type: 'subscribe', id: 1, ...call('kept') }])
})

test('a request is never sent late: it fails when the line breaks, or is already broken', async () => {
  const { connection, line, sent, open } = connected()
  await open()
  const underWay = connection.request(call('command'))
  line.closed()
  await expect(underWay).rejects.toThrow('check whether this was recorded')
  await expect(connection.request(call('command'))).rejects.toThrow('nothing was sent')
  await open()
  expect(sent).toHaveLength(1)
})

test('a sign-in is resumed before any view is asked for', async () => {
  const { connection, line, sent, open } = connected()
  connection.onOpen(() => connection.request(call('resume')))
  connection.subscribe(call('private'), ignored)
  const opening = open()
  expect(sent).toMatchObject([{ name: 'resume' }])
  line.received({ type: 'reply', id: 2, result: null })
  await opening
  expect(sent).toMatchObject([{ name: 'resume' }, { name: 'private' }])
})

test('a request that may be repeated is sent again after the greeting, but not past its deadline', async () => {
  const { connection, line, sent, open } = connected()
  await open()
  const patient = connection.request(call('patient'), 600_000)
  const brief = connection.request(call('brief'), 5)
  line.closed()
  await expect(brief).rejects.toThrow('check whether this was recorded')
  connection.onOpen(() => connection.request(call('resume')))
  sent.length = 0
  const opening = open()
  line.received({ type: 'reply', id: 3, result: null })
  await opening
  expect(sent).toMatchObject([{ name: 'resume' }, { id: 1, name: 'patient' }])
  line.received({ type: 'reply', id: 1, result: 'done' })
  expect(await patient).toBe('done')
})
