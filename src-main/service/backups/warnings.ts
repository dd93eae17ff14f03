import { statSync } from 'node:fs'
import { dirname } from 'node:path'
import { diskOf, type Disk } from '#main/outside/disk.ts'
import { orNothing } from '#main/outside/partials.ts'
import { megabytes } from '#main/store/copies/megabytes.ts'
import type { BackupPlan, BackupWarning } from '#shared/api/backups.ts'
import { m } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'

const TEXT = {
  littleRoom: m(
    'Only {free} MB are free on the disk that holds {folder}. Make room there, before it is full.',
    'Na dysku z folderem {folder} zostało tylko {free} MB. Zwolnij miejsce, zanim się zapełni.',
  ),
  replaced: m(
    'It was set aside as {name}, and a new one was begun from the venue. Have its disk checked.',
    'Odłożono ją pod nazwą {name} i rozpoczęto nową na podstawie pliku giełdy. Zleć sprawdzenie jej dysku.',
  ),
  spoiltCaches: m(
    'The journal is sound and has been backed up, but lists and papers of the past may be wrong. Restart Parkiet when trading allows, and it rebuilds them. Have the disk checked.',
    'Dziennik jest nienaruszony i ma kopię zapasową, ale listy i dokumenty z przeszłości mogą być błędne. Gdy obrót na to pozwoli, uruchom Parkiet ponownie, a zostaną odtworzone. Zleć sprawdzenie dysku.',
  ),
  sameDisk: m(
    'Losing that disk would lose both. Choose another disk, or a network share.',
    'Awaria tego dysku zniszczy oba pliki. Wskaż inny dysk albo zasób sieciowy.',
  ),
}

export const SPOILT_CACHES: BackupWarning = { kind: 'spoilt-caches', about: 'venue', line: sentence(TEXT.spoiltCaches) }

/** Some months of a busy venue's entries. */
const LITTLE_BYTES = 500e6

export interface Disks {
  venue: (Disk & { folder: string; fileBytes: number }) | null
  mirror: Disk | null
  backups: Disk | null
}

/** Null if the file is gone, which the venue itself reports. */
export function ownDiskOf(path: string): Disks['venue'] {
  const folder = dirname(path)
  return orNothing(() => ({ fileBytes: statSync(path).size, folder, ...diskOf(folder) })) ?? null
}

export function warningsOf(plan: BackupPlan, { venue, mirror, backups }: Disks, replaced: string[]): BackupWarning[] {
  const warnings: BackupWarning[] = []
  const short = new Set<bigint>()
  const needs = [
    ['venue', venue, venue?.folder, LITTLE_BYTES],
    ['mirror', mirror, plan.mirrorFolder, LITTLE_BYTES],
    // A day makes two, and an old one goes only after the new one is made.
    ['backups', backups, plan.backupFolder, LITTLE_BYTES + 2 * (venue?.fileBytes ?? 0)],
  ] as const
  for (const [about, disk, folder = '', neededBytes] of needs) {
    if (!disk || disk.freeBytes >= neededBytes || short.has(disk.device)) continue
    short.add(disk.device)
    warnings.push({
      kind: 'little-room',
      about,
      line: sentence(TEXT.littleRoom, { folder, free: megabytes(disk.freeBytes) }),
    })
  }
  const name = replaced.at(-1)
  if (name) warnings.push({ kind: 'mirror-replaced', about: 'mirror', line: sentence(TEXT.replaced, { name }) })
  if (mirror && mirror.device === venue?.device)
    warnings.push({ kind: 'same-disk', about: 'mirror', line: sentence(TEXT.sameDisk) })
  return warnings
}
