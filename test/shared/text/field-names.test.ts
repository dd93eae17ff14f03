import { expect, test } from 'vitest'
import { COMMON } from '#renderer/kit/common.ts'
import { LABELS } from '#renderer/screens/casework/labels.ts'
import { FIELD_NAMES } from '#shared/text/field-names.ts'
import { FILE_WORDS } from '#shared/text/membership.ts'

const LABELLED = { ...FILE_WORDS, ...LABELS, ...COMMON }

test.each([
  'reason',
  'member',
  'market',
  'instrument',
  'side',
  'quantity',
  'validity',
  'buyer',
  'seller',
  'receivedAt',
  'firm',
  'shortName',
  'vat',
  'regon',
  'postalAddress',
  'role',
  'mobile',
] as const)('a refusal calls the field %s as its label does', (field) => {
  expect(FIELD_NAMES[field].pl.toLowerCase()).toBe(LABELLED[field].pl.toLowerCase())
  expect(FIELD_NAMES[field].en.toLowerCase()).toBe(LABELLED[field].en.toLowerCase())
})
