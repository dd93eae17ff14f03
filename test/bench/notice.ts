import assert from 'node:assert/strict'
import { setTimeout as pause } from 'node:timers/promises'
import type { Announcement } from '#shared/api/terminal.ts'
import { addresseesOf, untoldOf } from '#shared/records/deliveries.ts'
import { PASSWORD, startLive, type TestWorkstation } from '#test/support/live.ts'
import { longestTurnOf } from './longest-turn.ts'

const [TRADED, HALTED] = ['PMOZE_A', 'PMOZE']
const VIEWS = ['clock', 'venue', 'quotes', 'announcements']
const ANNOUNCEMENTS = VIEWS.indexOf('announcements') + 1
const ORDER_EVERY_MS = 10

/** It follows the page's views, and confirms each new announcement as the page does. */
async function openTerminal({ workstation }: TestWorkstation, login: string) {
  const signedIn = Promise.withResolvers<void>()
  const confirmed = new Set<number>()
  const link = workstation.connect({
    clientKind: 'terminal',
    send(message) {
      assert.notEqual(message.type, 'problem')
      if (message.id === 0) signedIn.resolve()
      if (message.type !== 'update' || message.id !== ANNOUNCEMENTS) return
      const notices = (message.data as Announcement[]).map(({ number }) => number).filter((one) => !confirmed.has(one))
      for (const number of notices) confirmed.add(number)
      if (notices.length > 0)
        setImmediate(() => link.receive({ type: 'request', id: 100, name: 'terminal.shown', params: { notices } }))
    },
  })
  link.receive({ type: 'request', id: 0, name: 'session.sign-in', params: { login, password: PASSWORD } })
  await signedIn.promise
  for (const [index, view] of VIEWS.entries())
    link.receive({ type: 'subscribe', id: index + 1, name: `terminal.${view}`, params: {} })
  return link
}

/**
 * For each round, the market's longest turn in milliseconds while a suspension and its end are told to every member,
 * and in as long a time without a notice. Nine members in ten have a terminal open, and orders come throughout.
 */
export async function noticeToAll(count: number, rounds: number): Promise<number[][]> {
  const members = Array.from({ length: count }, (_, index) => `M${index + 1}`)
  const atTerminals = members.slice(0, Math.floor(0.9 * count))
  const live = await startLive('2017-06-13T11:10', [
    ...[TRADED, HALTED].map((code) => ({ cmd: 'instrument.list', code, rulebook: 'oze' })),
    ...members.map((id) => ({ cmd: 'member.add', id, email: `${id}@firma.example` })),
    { cmd: 'clearing.limit', member: 'M1', amount: '1000000000.00' },
  ])
  const { venue } = live
  let orders = 0
  const order = { cmd: 'order.place', member: 'M1', instrument: TRADED, side: 'buy', quantity: 1, price: '25.00' }
  const trading = setInterval(() => void venue.submit({ command: { ...order, id: `o${orders++}` } }), ORDER_EVERY_MS)
  const terminals = []
  try {
    for (const member of atTerminals) terminals.push(await openTerminal(live, member.toLowerCase()))
    const desk = await live.signedIn('chair')
    await desk.subscribe('notices', {})

    async function tell(command: object, number: number): Promise<void> {
      assert.ok((await venue.submit({ command })).ok)
      const recipient = () => venue.state.records.notices.find(number)!.recipients[0]!
      while (untoldOf(recipient()).length > count - atTerminals.length) await pause(50)
      const deliver = { cmd: 'notice.deliver', notice: number, members: untoldOf(recipient()), via: 'email' }
      assert.ok((await venue.submit({ command: deliver })).ok)
      assert.equal(addresseesOf(recipient()).filter(({ delivery }) => delivery?.atTerminal).length, atTerminals.length)
      assert.equal(recipient().status, 'delivered')
    }

    const pairs: number[][] = []
    for (let round = 1; round <= rounds + 1; round++) {
      const [id, began] = [`Z${round}`, performance.now()]
      const told = await longestTurnOf(async () => {
        await tell({ cmd: 'trading.suspend', id, instruments: [HALTED], ground: 'technical', reason: 'Awaria' }, round)
        await tell({ cmd: 'trading.resume', id }, Number(`${round}.1`))
      })
      const tookMs = performance.now() - began
      pairs.push([told, await longestTurnOf(() => pause(tookMs))])
    }
    assert.equal(venue.state.counters.order > 0, true)
    // The first round warms up.
    return pairs.slice(1)
  } finally {
    clearInterval(trading)
    for (const link of terminals) link.close()
    await live.remove()
  }
}
