import { expect, test } from 'vitest'
import { paperNamed } from '#main/papers/catalogue.ts'
import { formatValue } from '#shared/text/translate.ts'
import { CASE, notified, statement } from '#test/support/rif-scenarios.ts'
import { venueOf } from '../venue.ts'

test('ERR-7: the call and the fax about one decision are told apart in the list of notices', () => {
  const { state } = venueOf([
    ...notified(),
    ...['BETA', 'GAMA', 'DELTA'].map((member) => statement(member)),
    { cmd: 'cancellation.decide', by: 'board', id: CASE, cancel: true },
  ])
  const choices = paperNamed('notice').picks!.id!.choices(state, { date: state.today, to: state.today })
  const channels = choices.flatMap(({ label }) => / · (telephone|fax) · /.exec(formatValue('en', label))?.[1] ?? [])
  expect(channels.toSorted()).toEqual(['fax', 'telephone'])
})
