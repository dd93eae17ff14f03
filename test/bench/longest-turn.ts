import { existsSync, readFileSync } from 'node:fs'
import { setTimeout as pause } from 'node:timers/promises'

const SCHEDULER = '/proc/thread-self/schedstat'

/** For how many milliseconds this thread has been ready to run but had no core. Only Linux tells. */
const waitedForCore = existsSync(SCHEDULER)
  ? () => Number(readFileSync(SCHEDULER, 'utf8').split(' ')[1]) / 1e6
  : () => 0

/** The longest time for which this thread did not come back to its timers, with its waits for a core and without. */
export async function longestTurnsOf(work: () => Promise<unknown>) {
  const longest = { whole: 0, own: 0 }
  let last = { at: performance.now(), waited: waitedForCore() }
  const timer = setInterval(() => {
    const now = { at: performance.now(), waited: waitedForCore() }
    longest.whole = Math.max(longest.whole, now.at - last.at)
    longest.own = Math.max(longest.own, now.at - last.at - (now.waited - last.waited))
    last = now
  }, 1)
  await work()
  await pause(5)
  clearInterval(timer)
  return longest
}

export const longestTurnOf = async (work: () => Promise<unknown>) => (await longestTurnsOf(work)).whole
