import { expect, test } from 'vitest'
import { pairingFor } from '#renderer/screens/otc/forms/pairing.ts'

const half = (id: string, terms: object = {}) => ({
  id,
  seller: 'A',
  buyer: 'B',
  quantity: 1000,
  price: 100,
  instrument: 'X',
  ...terms,
})
const found = (typed: object, waiting: ReturnType<typeof half>[], named?: string) => {
  const { candidates, isExact } = pairingFor(half('typed', typed), waiting, named)
  return { ids: candidates.map(({ id }) => id), isExact }
}

test('FAX-3: of several deals between the same parties, the one that agrees is taken', () => {
  expect(found({}, [half('dearer', { price: 101 }), half('same')], 'dearer')).toEqual({
    ids: ['same', 'dearer'],
    isExact: true,
  })
  expect(found({}, [half('first'), half('named')], 'named').ids).toEqual(['named', 'first'])
})

test('FAX-3: a half that only resembles the form is offered, never taken', () => {
  const waiting = [
    half('swapped', { seller: 'B', buyer: 'A' }),
    half('other buyer', { buyer: 'C' }),
    half('unrelated', { buyer: 'C', price: 7 }),
  ]
  expect(found({}, waiting)).toEqual({ ids: ['other buyer', 'swapped'], isExact: false })
  expect(found({ price: undefined }, [half('same')])).toEqual({ ids: ['same'], isExact: false })
})
