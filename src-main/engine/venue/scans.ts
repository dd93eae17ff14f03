import type { Scan } from '#shared/records/venue.ts'
import type { ScanSubject } from '#shared/vocabulary.ts'
import { refuseUnknown } from '../state/lookup.ts'
import type { State } from '../state/state.ts'
import type { Turn } from '../turn.ts'

function subjectExists({ members, amendments, records }: State, thing: ScanSubject, id: string): boolean {
  if (thing === 'amendment') return amendments.some((amendment) => amendment.id === id)
  if (thing === 'member') return members.has(id)
  // A file gets to the tray only by `tray.add`.
  return thing !== 'tray' && records[`${thing}s`].find(id) !== undefined
}

export function requireSubject(state: State, thing: ScanSubject, id: string): void {
  if (!subjectExists(state, thing, id)) refuseUnknown(`thing.${thing}`, id)
}

export function attachScan(turn: Turn, attached: Omit<Scan, 'date' | 'attachedAt'>): void {
  const { thing, id, part, sha256, name, mediaType, bytes, pages } = attached
  const scan = { thing, id, part, sha256, name, mediaType, bytes, pages, date: turn.state.today, attachedAt: turn.now }
  turn.emit({ type: 'scan.attached', at: turn.now, scan })
}
