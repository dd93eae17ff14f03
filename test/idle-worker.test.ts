import { once } from 'node:events'
import { expect, test } from 'vitest'
import { IdleWorker } from '#main/idle-worker.ts'

test('one worker waits for the next task, and one that has ended is not handed out', async () => {
  const workers = new IdleWorker('papers/papers.worker')
  const [first, second] = [workers.take(), workers.take()]
  const firstEnded = once(first, 'exit')
  workers.keep(first)
  workers.keep(second)
  await firstEnded
  expect(workers.take()).toBe(second)

  workers.keep(second)
  await second.terminate()
  const third = workers.take()
  expect(third.threadId).toBeGreaterThan(0)
  await third.terminate()
})
