import { expect, test } from 'vitest'
import type { FormCode } from '#shared/forms/code.ts'
import { nextPage } from '#shared/tray/order.ts'

const statement = { paper: 'cancellation-statement' } as FormCode
const WAITING = [1, 2, 3, 4].map((number) => ({ number, code: number === 3 ? statement : null }))

test.each([
  [0, [3, 1, 2, 4, 3, 1]],
  [2, [3, 2, 4, 1, 3, 2]],
])('ERR-5: from page %i, the urgent one comes first, and skipping goes round them all', (from, order) => {
  const seen: number[] = []
  while (seen.length < order.length) seen.push(nextPage(WAITING, from, seen)!.number)
  expect(seen).toEqual(order)
})
