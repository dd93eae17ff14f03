import { FIRM_KINDS } from '#shared/records/membership.ts'
import { APPLICATION_STATUS_WORDS } from '#shared/text/membership.ts'
import { m } from '#shared/text/message.ts'
import { TERMS } from '#shared/text/terms.ts'

export const WORDS = {
  applications: m('Applications', 'Wnioski'),
  newApplicant: m('New applicant…', 'Nowy wnioskodawca…'),
  received: m('Received', 'Wpłynął'),
  record: m('Record the application', 'Zapisz wniosek'),
}

export const STATUSES = {
  pending: { tone: 'warning', label: APPLICATION_STATUS_WORDS.pending },
  approved: { tone: 'success', label: APPLICATION_STATUS_WORDS.approved },
  refused: { tone: 'danger', label: APPLICATION_STATUS_WORDS.refused },
} as const

export const FIRM_OPTIONS = FIRM_KINDS.map((value) => ({ value, label: TERMS[`firm.${value}`] }))
