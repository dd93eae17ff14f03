import { expect, test } from 'vitest'
import { identifierWarnings } from '#renderer/screens/members/identifiers.ts'

test('a slip in an LEI or an ACER code is queried, unless the venue has that code already', () => {
  const wrong = { id: 'A', lei: '259400PRZYKLAD000098', acerCode: 'A0000001X' }
  expect(identifierWarnings({ id: 'A', lei: '259400PRZYKLAD000089', acerCode: 'A0000001X.PL' })).toEqual([])
  expect(identifierWarnings(wrong)).toHaveLength(2)
  expect(identifierWarnings(wrong, wrong)).toEqual([])
})
