import type { Tables } from '#main/engine/state/record-kinds.ts'
import type { Table } from '#main/engine/state/table.ts'
import { inspectScanInWorker } from '#main/files/in-worker.ts'
import { attachScanMethod, inspectScanMethod, scanFileMethod, scansView, type ScanPlace } from '#shared/api/scans.ts'
import { Problem } from '#shared/problem.ts'
import type { Scan } from '#shared/records/venue.ts'
import { m } from '#shared/text/message.ts'
import { allow, CHAIR, SERVICE_ONLY, STAFF } from '../access/roles.ts'
import { serveMethod, serveView, type Feature } from '../handler.ts'
import type { OpenVenue } from '../open-venue.ts'
import { outgoingFile, plainFileName } from '../outgoing-file.ts'
import { Register } from '../registers.ts'

const MISSING = m(
  'The venue file does not hold this scan. Look for it in a backup.',
  'W pliku giełdy nie ma tego skanu. Poszukaj go w kopii zapasowej.',
)
const EXTENSIONS: Partial<Record<string, readonly string[]>> = {
  'application/pdf': ['.pdf'],
  'image/tiff': ['.tif', '.tiff'],
  'image/png': ['.png'],
  'image/jpeg': ['.jpg', '.jpeg'],
}

class Scans extends Register<Scan> {
  protected tableIn = (records: Tables): Table<Scan> => records.scans
}

export function scansOf(venue: OpenVenue, { thing, id, part }: Partial<ScanPlace>): Scan[] {
  const scans = (venue.origin ?? venue).part(Scans).allIn(venue)
  return scans.filter(
    (scan) => scan.thing === (thing ?? scan.thing) && scan.id === (id ?? scan.id) && scan.part === (part ?? scan.part),
  )
}

/** The system opens a saved copy by its extension, which must therefore fit the content. */
function fileName({ name, mediaType }: Scan): string {
  const fitting = EXTENSIONS[mediaType] ?? ['.bin']
  const plain = plainFileName(name)
  return fitting.some((extension) => plain.toLowerCase().endsWith(extension)) ? plain : `${plain}${fitting[0]}`
}

const handlers = [
  serveMethod(inspectScanMethod, CHAIR, async ({ base64 }) => {
    const { mediaType, pages } = await inspectScanInWorker(base64)
    return { mediaType, pages }
  }),

  serveMethod(attachScanMethod, CHAIR, async ({ base64, name, ...place }, { venue, caller }) => {
    const { bytes, ...facts } = await inspectScanInWorker(base64)
    if (scansOf(venue, place).some(({ sha256 }) => sha256 === facts.sha256)) return { ok: true as const, events: [] }
    const command = { cmd: 'scan.attach', ...place, name, ...facts, bytes: bytes.length }
    const tried = venue.preview(command, caller.sender)
    if (!tried.ok) return tried
    // The bytes go first: the journal must never name a scan that the file lacks.
    venue.attachments.put(bytes)
    const reply = await venue.submit({ command, sender: caller.sender })
    return 'changed' in reply ? reply.changed : reply
  }),

  serveMethod(scanFileMethod, STAFF, ({ sha256 }, { venue }) => {
    const scan = scansOf(venue, {}).findLast((attached) => attached.sha256 === sha256)
    const bytes = scan && venue.attachments.get(sha256)
    if (!bytes) throw new Problem(MISSING)
    return outgoingFile({ name: fileName(scan), mediaType: scan.mediaType, bytes })
  }),

  serveView(scansView, STAFF, (place, { venue }) => scansOf(venue, place)),
]

export const scansFeature: Feature = { handlers, commands: [allow(SERVICE_ONLY, 'scan.attach')], parts: [Scans] }
