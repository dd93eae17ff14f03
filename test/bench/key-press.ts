import assert from 'node:assert/strict'
import { chromium } from 'playwright-core'
import { Host } from '#test/support/host.ts'
import { openSocket } from '#test/support/wire.ts'
import { ensureChromium } from '../../scripts/setup/chromium.js'
import { commandOf, INSTRUMENT, opening, OPENS_AT, workload } from './workload.ts'

const PER_SECOND = 1000

/** A task that is queued in an animation frame runs once that frame is painted. */
const MEASURE = `window.delays = []
  addEventListener('keydown', ({ timeStamp }) => requestAnimationFrame(() => {
    const { port1, port2 } = new MessageChannel()
    port1.onmessage = () => delays.push(performance.now() - timeStamp)
    port2.postMessage(0)
  }), true)`

/** The chair types a suspension's reason over the Markets screen, while the workload runs in that instrument. */
export async function keyPressToPaint(folder: string): Promise<number[]> {
  const host = new Host(folder)
  await host.seed(opening(OPENS_AT))
  await host.start()
  const browser = await chromium.launch({ executablePath: await ensureChromium(), args: ['--disable-gpu'] })
  const socket = await openSocket(host.url)
  const { steps } = workload(120 * PER_SECOND)
  let [sent, answered] = [0, 0]
  let sender
  try {
    const page = await browser.newPage({ viewport: { width: 1366, height: 768 }, locale: 'en-GB' })
    await page.goto(`${host.url}#/markets/${INSTRUMENT}`)
    await page.getByRole('timer').first().waitFor()
    await host.request('clock.speed', { speed: 1 })
    socket.on('message', () => (answered += 1))
    const started = performance.now()
    sender = setInterval(() => {
      for (; sent < ((performance.now() - started) * PER_SECOND) / 1000; sent++) {
        socket.send(
          JSON.stringify({ type: 'request', id: sent, name: 'command', params: { command: commandOf(steps[sent]!) } }),
        )
      }
    }, 10)
    await page.keyboard.press('F9')
    await page.getByRole('dialog').waitFor()
    await page.waitForTimeout(2000)
    await page.evaluate(MEASURE)
    await page.keyboard.type('The link to the clearing house is down. '.repeat(4), { delay: 100 })
    assert.ok(answered > 0.95 * sent, 'the venue did not keep up with the load')
    return await page.evaluate('delays')
  } finally {
    clearInterval(sender)
    socket.terminate()
    await browser.close()
    await host.kill()
  }
}
