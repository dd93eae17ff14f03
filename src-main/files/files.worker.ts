import { createHash } from 'node:crypto'
import { parentPort, workerData } from 'node:worker_threads'
import { problemReport, type Report } from '#main/worker-report.ts'
import { TABLE_LIMITS } from '#shared/files/limits.ts'
import type { TableReading } from '#shared/files/reading.ts'
import type { FileJob, InspectedScan } from './in-worker.ts'

async function run(job: FileJob): Promise<TableReading | InspectedScan> {
  const bytes = Buffer.from(job.base64, 'base64')
  if (job.as === 'table') {
    const { readTable } = await import('./imports/read-table.ts')
    return readTable(bytes, job.choice, TABLE_LIMITS.rowsAtDesk)
  }
  const { inspectScan } = await import('./scans/inspect.ts')
  return { ...(await inspectScan(bytes)), sha256: createHash('sha256').update(bytes).digest('hex'), bytes }
}

const report: Report<unknown> = await run(workerData as FileJob).then((result) => ({ result }), problemReport)
parentPort?.postMessage(report)
