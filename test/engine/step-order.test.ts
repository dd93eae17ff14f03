import { expect, test } from 'vitest'
import { venueAfter } from '#test/support/otc-venue.ts'
import { JULY, opening } from '#test/support/rif-scenarios.ts'

const reason = 'It came earlier'
const application = { member: 'NOWY', application: 'membership' }

test.each([
  {
    paper: { cmd: 'membership.apply', id: 'NOWY', name: 'Nowy Obrót' },
    answer: { cmd: 'application.decide', ...application, approve: false, by: 'board', reason: 'No licence' },
    correction: (receivedAt: string) => ({ cmd: 'application.correct', ...application, receivedAt, reason }),
  },
  {
    paper: {
      cmd: 'marketmaker.sign',
      member: 'BETA',
      instruments: [JULY],
      minQuantity: 5,
      maxSpread: '2.00',
      presence: '70',
    },
    answer: { cmd: 'marketmaker.confirm', agreement: 1, by: 'clearing' },
    correction: (signedAt: string) => ({ cmd: 'marketmaker.correct', agreement: 1, signedAt, reason }),
  },
])('COR-3 COR-4: the time of $paper.cmd is corrected, until it is answered', ({ paper, answer, correction }) => {
  const venue = venueAfter(...opening(), { at: '10:30', ...paper })
  const early = { ...answer, decidedAt: '09:15' }
  expect(venue.refusalOf(early)).toBe('step-before-paper')
  expect(venue.refusalOf(correction('10:30'))).toBe('nothing-to-correct')
  expect(venue.refusalOf(correction('10:31'))).not.toBeNull()
  venue.run(correction('09:00'), early)
  expect(venue.refused(correction('10:00'))).toBe('wrong-state')
})
