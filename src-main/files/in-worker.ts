import { once } from 'node:events'
import { Worker } from 'node:worker_threads'
import { errorCode } from '#main/error-code.ts'
import { workerPath } from '#main/locations.ts'
import { reportedResult, type Report } from '#main/worker-report.ts'
import type { ScanFacts } from '#shared/api/scans.ts'
import type { TableReading } from '#shared/files/reading.ts'
import { Problem } from '#shared/problem.ts'
import { m } from '#shared/text/message.ts'
import type { TableChoice } from './imports/locate.ts'

export type FileJob = { base64: string } & ({ as: 'table'; choice: TableChoice } | { as: 'scan' })
export type InspectedScan = ScanFacts & { sha256: string; bytes: Uint8Array }

const TOO_HARD = m(
  'Reading the file took too much time or memory, and was stopped. It may be damaged; save it again.',
  'Odczyt pliku zajął zbyt wiele czasu lub pamięci i został przerwany. Plik może być uszkodzony; zapisz go ponownie.',
)

const LONGEST_MS = 120_000
const MOST_MEMORY_MB = 2048

/** On another thread, so that neither a large file nor a malformed one holds up the market. */
async function inWorker<Result>(job: FileJob): Promise<Result> {
  const worker = new Worker(workerPath('files/files.worker'), {
    workerData: job,
    resourceLimits: { maxOldGenerationSizeMb: MOST_MEMORY_MB },
  })
  try {
    const [report] = (await once(worker, 'message', { signal: AbortSignal.timeout(LONGEST_MS) })) as [Report<Result>]
    return reportedResult(report)
  } catch (cause) {
    const code = errorCode(cause)
    throw code === 'ABORT_ERR' || code === 'ERR_WORKER_OUT_OF_MEMORY' ? new Problem(TOO_HARD, {}, { cause }) : cause
  } finally {
    await worker.terminate()
  }
}

export const readTableInWorker = (base64: string, choice: TableChoice): Promise<TableReading> =>
  inWorker({ as: 'table', base64, choice })

export const inspectScanInWorker = (base64: string): Promise<InspectedScan> => inWorker({ as: 'scan', base64 })
