import { certificatesNumbered } from '#main/engine/registry/certificates.ts'
import type { Tables } from '#main/engine/state/record-kinds.ts'
import { certificateKey, type AccountEntry, type Certificate } from '#shared/records/registry.ts'
import { Register, type Numbered } from '../registers.ts'

export interface Posting {
  entry: AccountEntry
  /** If it enters or voids a certificate: all that bear its number, as they stood then or later. */
  certificates?: Certificate[]
}

/** The accounts' entries. Every change to a certificate makes one, so they lead to the certificates too. */
export class Postings extends Register<Posting> {
  protected tableIn = ({ accountEntries }: Tables): Numbered<Posting> => ({
    count: accountEntries.count,
    find: (number) => {
      const entry = accountEntries.find(number)
      if (entry?.kind !== 'certificate' && entry?.kind !== 'certificate-voided') return entry && { entry }
      return { entry, certificates: certificatesNumbered(this.venue.state, entry.ref ?? '') }
    },
  })
}

/** The certificates as these postings leave them, oldest first. */
export function certificatesAfter(postings: Posting[]): Certificate[] {
  const entered = new Map<string, Certificate>()
  const isEntered = (certificate: Certificate): boolean => entered.has(certificateKey(certificate))
  for (const { entry, certificates } of postings) {
    if (!certificates) continue
    const isNew = entry.kind === 'certificate'
    const changed = isNew ? certificates.find((each) => !isEntered(each)) : certificates.findLast(isEntered)
    if (changed) entered.set(certificateKey(changed), isNew ? { ...changed, voided: null } : changed)
  }
  return [...entered.values()]
}
