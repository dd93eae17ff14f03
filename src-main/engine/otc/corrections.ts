import type { Day } from '#shared/records/venue.ts'
import { refuse } from '../refuse.ts'

/** FAX-2, COR-1 */
export function requireBeforeAcceptance({ date, accepted }: Day): void {
  if (accepted) refuse('fax-after-acceptance', { date: { date } })
}

/** An empty correction would still stand on the papers, and would undo the clearing house's agreement. */
export function requireChange<Fields extends object>(before: Fields, after: Fields): void {
  if (Object.entries(before).every(([name, value]) => Reflect.get(after, name) === value)) refuse('nothing-to-correct')
}
