import { certificateKey, type Certificate } from '#shared/records/registry.ts'
import type { State } from '../state/state.ts'

/** Every entry under a number, however it was spelt (REG-1); oldest first. */
export function certificatesNumbered({ records }: State, id: string): Certificate[] {
  const entries: Certificate[] = []
  for (;;) {
    const next = records.certificates.find(certificateKey({ id, entry: entries.length + 1 }))
    if (!next) return entries
    entries.push(next)
  }
}
