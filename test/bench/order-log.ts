import assert from 'node:assert/strict'
import { resultsKey } from '#main/engine/state/record-kinds.ts'
import { runReplayJob } from '#main/service/replay/jobs.ts'
import { StoredVenue } from '#main/store/stored-venue.ts'
import { startReplayMethod } from '#shared/api/replay.ts'
import { printGrosze } from '#shared/money.ts'
import { instantAt, printInstant, timeOfDay } from '#shared/time.ts'
import { Dice } from '#test/support/dice.ts'
import { INSTRUMENT, workload } from './workload.ts'

const DATE = '2017-06-13'
const START = instantAt(DATE, timeOfDay(11, 5))
const EVENTS = { new: 'new', cancel: 'cancelled', reduce: 'changed', reprice: 'changed' }

/** Reads a shuffled log into a venue that knows none of its members, and plays it. */
export function loadLog(path: string, count: number) {
  const { steps, totals } = workload(count)
  const dice = new Dice(1)
  const rows = steps
    .map(({ op, member, id, side, quantity, price }, index) => ({
      place: dice.below(2 ** 30),
      cells: [printInstant(START + 20 * index), EVENTS[op], member, id, INSTRUMENT, side, quantity, printGrosze(price)],
    }))
    .toSorted((a, b) => a.place - b.place)
  const text = ['time,event,member,id,instrument,side,quantity,price', ...rows.map(({ cells }) => cells.join())].join(
    '\n',
  )
  const files = [{ name: 'log.csv', base64: Buffer.from(text).toString('base64') }]
  const source = StoredVenue.open(path)
  source.execute({ command: { cmd: 'venue.open', seed: 'bench' }, at: START })
  source.commit()

  globalThis.gc?.()
  const started = performance.now()
  const { unknownMembers } = runReplayJob({ source: path, files }, () => {})!
  const members = unknownMembers.map(({ id }) => id)
  const log = { files, withJournal: false, members, instruments: [{ code: INSTRUMENT, rulebook: 'oze' }] }
  const request = startReplayMethod.params.parse({ job: 'bench', from: DATE, to: DATE, log })
  const out = `${path}-replay`
  runReplayJob({ source: path, out, request, seed: 'bench', now: START, invents: false, hasRealNames: false }, () => {})
  const seconds = (performance.now() - started) / 1000

  const { trades, volume } = StoredVenue.open(out).state.records.results.find(resultsKey(INSTRUMENT, DATE))!.session
  assert.deepEqual({ trades, volume }, totals)
  return { seconds }
}
