import { parentPort, workerData } from 'node:worker_threads'
import { keepPlan, planAt, planFrom } from '#main/rehearsal/plan.ts'
import { scansOf } from '#main/store/copies/mirror-batch.ts'
import { StoredVenue } from '#main/store/stored-venue.ts'
import { readRunningVenue, type VenueReader } from '#main/store/venue-reader.ts'
import { problemReport } from '#main/worker-report.ts'
import { Anonymiser } from './anonymiser.ts'
import type { Branching } from './branch.ts'

const ROWS_PER_COMMIT = 1000

function copyRecord(source: VenueReader, branch: StoredVenue, { cut, invents, settings }: Branching): void {
  const isLive = source.state.profile.mode === 'live'
  const anonymiser = isLive || invents ? new Anonymiser(invents ? source.state : null) : null
  for (const [name, value] of settings) branch.settings.set(name, value)
  for (const original of source.journal.rows(1, cut.seq)) {
    const row = anonymiser?.rewrite(original) ?? original
    for (const scan of scansOf(source, row)) branch.attachments.put(scan)
    branch.adopt(row)
    if (row.seq % ROWS_PER_COMMIT === 0) branch.commit()
  }
  if (cut.at > branch.state.now) branch.execute({ command: { cmd: 'wait' }, at: cut.at })
  branch.commit()
  if (!planAt(branch.settings, cut.at)) keepPlan(branch.settings, planFrom(branch.state))
}

try {
  const branching = workerData as Branching
  const source = readRunningVenue(branching.source, null)
  const branch = StoredVenue.open(branching.out)
  copyRecord(source, branch, branching)
  branch.close()
  source.close()
  parentPort?.postMessage({ result: null })
} catch (error) {
  parentPort?.postMessage(problemReport(error))
}
