import { FIRM_KINDS } from '#shared/records/membership.ts'
import { m } from '#shared/text/message.ts'
import { TERMS } from '#shared/text/terms.ts'

export const WORDS = {
  applications: m('Applications', 'Wnioski'),
  newApplicant: m('New applicant…', 'Nowy wnioskodawca…'),
  membership: m('Membership of the RIF', 'Członkostwo na RIF'),
  admission: m('Admission to the RIF', 'Dopuszczenie do RIF'),
  change: m('Change of scope', 'Zmiana zakresu działalności'),
  record: m('Record the application', 'Zapisz wniosek'),
}

export const STATUSES = {
  pending: { tone: 'warning', label: m('pending', 'w toku') },
  approved: { tone: 'success', label: m('approved', 'przyjęty') },
  refused: { tone: 'danger', label: m('refused', 'odrzucony') },
} as const

export const FIRM_OPTIONS = FIRM_KINDS.map((value) => ({ value, label: TERMS[`firm.${value}`] }))
