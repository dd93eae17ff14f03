import { expect, test } from 'vitest'
import { addressFault, readAddresses, tidyAddresses } from '#shared/email.ts'

test.each([
  ['', ''],
  [' a@x.example ', 'a@x.example'],
  ["'a@x.example'", 'a@x.example'],
  ['Anna [mailto:a@x.example]', 'a@x.example'],
  ['mailto:a@x.example?subject=Sesja', 'a@x.example'],
  ['a@x.example/b@x.example', 'a@x.example, b@x.example'],
  ['"Nowak, Anna" <a.nowak@x.example>; Jan <j+tge@y.x.example>;', 'a.nowak@x.example, j+tge@y.x.example'],
  ['a@x.example lub b@x.example.', 'a@x.example, b@x.example'],
  ['a@x.example\nb@x.example (sekretariat)', 'a@x.example, b@x.example'],
  ["'A@x.example' <a@x.example>", 'A@x.example'],
  ["o'brien@x.example", "o'brien@x.example"],
  ['\u200bbiuro@żółw.example\u00a0', 'biuro@żółw.example'],
])('%j is understood', (typed, stored) => {
  expect(addressFault(typed)).toBeNull()
  expect(tidyAddresses(typed)).toBe(stored)
})

test.each(['knf@', 'a(at)x.example', 'a@x', 'a@x,example', 'a @x.example', 'a@@x.example', 'a..b@x.example', 'brak'])(
  '%j is refused, and quoted',
  (typed) => {
    expect(readAddresses(typed).addresses).toEqual([])
    expect(addressFault(typed)?.finished.en).toContain(`“${typed}” is not an e-mail address`)
  },
)

test.each(['knf@', 'b [at] x.example', 'b.x.example'])('a good address does not hide %j beside it', (bad) => {
  expect(readAddresses(`a@x.example; ${bad}`)).toEqual({ addresses: ['a@x.example'], unreadable: [bad] })
})
