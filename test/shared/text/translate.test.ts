import { expect, test } from 'vitest'
import { REASON } from '#shared/story/phrases.ts'
import { m } from '#shared/text/message.ts'
import { sentence, translate } from '#shared/text/translate.ts'

test.for([
  ['A fault', '“A fault”.', '„A fault”.'],
  ['A fault.', '“A fault.”', '„A fault.”'],
  ['Whose?', '“Whose?”', '„Whose?”.'],
  ['It said “no.”. Twice', '“It said “no.”. Twice”.', '„It said “no.”. Twice”.'],
  ['$& paid.', '“$& paid.”', '„$& paid.”'],
] as const)('the typed words %s are quoted whole, with no second full stop', ([value, en, pl]) => {
  expect(sentence(REASON, { value }).finished).toEqual({ en: ` Reason: ${en}`, pl: ` Przyczyna: ${pl}` })
})

test('a quotation that another sentence ends with gets no second full stop either', () => {
  const quoted = sentence(m('“{text}”', '„{text}”'), { text: 'A fault.' })
  expect(sentence(m('Why: {quoted}. Next', 'Powód: {quoted}. Dalej'), { quoted }).finished).toEqual({
    en: 'Why: “A fault.” Next',
    pl: 'Powód: „A fault.” Dalej',
  })
})

test('a line cannot break within a number that a message spells out', () => {
  const message = m('From 0.01 to 10 000 000.00, in 2017 365 days', 'Od 0,01 do 100 000,00: {given}')
  expect(translate('en', message)).toBe('From 0.01 to 10\u00a0000\u00a0000.00, in 2017 365 days')
  expect(translate('pl', message, { given: '1 000' })).toBe('Od 0,01 do 100\u00a0000,00: 1 000')
})
