import type { Member, MemberDetails } from '#shared/records/venue.ts'
import { m, type Sentence } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'
import { identifierWarnings } from './identifiers.ts'

type Entered = Pick<Member, 'id'> & Partial<MemberDetails>

const ALIKE = {
  id: m(
    'The code {typed} differs from {theirs} ({member}) only in letter case or spaces. It would be a second member, and a code is never changed.',
    'Kod {typed} różni się od {theirs} ({member}) tylko wielkością liter lub spacjami. Powstałby drugi członek, a kodu nie można potem zmienić.',
  ),
  name: m('The member {id} has this name too: {theirs}.', 'Członek {id} ma tę samą nazwę: {theirs}.'),
  rspCode: m('The registry code {theirs} belongs to {member}.', 'Kod RŚP {theirs} ma już {member}.'),
  otcCode: m(
    'The OTC code {typed} differs from {theirs} ({member}) only in letter case or spaces.',
    'Kod OTC {typed} różni się od {theirs} ({member}) tylko wielkością liter lub spacjami.',
  ),
}
const FIELDS = ['id', 'name', 'rspCode', 'otcCode'] as const

/** A code or a name without letter case and spaces, for finding duplicates. */
export const normalised = (text: string): string => text.replaceAll(/\s/g, '').toLocaleUpperCase('pl')

/** What is odd about members that are being added or changed, beside the venue's and beside each other. */
export function memberWarnings(entered: readonly Entered[], members: readonly Member[]): Sentence[] {
  const known = new Map(members.map((member) => [member.id, member]))
  const alike = FIELDS.flatMap((field) => {
    const holders = new Map<string, Entered>(members.map((member) => [normalised(member[field]), member]))
    return entered.flatMap((one) => {
      const typed = one[field]?.trim()
      if (!typed || typed === known.get(one.id)?.[field]) return []
      const other = holders.get(normalised(typed))
      if (!other) holders.set(normalised(typed), one)
      // A duplicate OTC code needs no warning: the engine refuses it.
      if (!other || other.id === one.id || (field === 'otcCode' && other.otcCode === typed)) return []
      return sentence(ALIKE[field], { typed, theirs: other[field] ?? '', id: other.id, member: other.name || other.id })
    })
  })
  return [...alike, ...entered.flatMap((one) => identifierWarnings(one, known.get(one.id)))]
}
