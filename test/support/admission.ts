import { CHECKLISTS } from '#shared/records/membership.ts'

/** Annex 2 of a member that has no broker yet, in a rehearsal. The last line is the Board's approval. */
export function admission(
  member: string,
  scope: { ownAccount: boolean; clientAccount: boolean },
): Record<string, unknown>[] {
  const broker = { member, id: `${member}-1`, phone: '22 000 00 01' }
  return [
    { cmd: 'broker.add', ...broker, name: 'Anna Próbna', bond: 'employee', examPassed: true, knfLicence: broker.id },
    { cmd: 'broker.supervise', ...broker },
    { cmd: 'admission.apply', member, ...scope, firstSession: '2017-06-19' },
    { cmd: 'application.check', member, application: 'admission', items: CHECKLISTS.admission },
    { cmd: 'application.decide', member, application: 'admission', approve: true, by: 'board' },
  ]
}
