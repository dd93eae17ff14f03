import { parentPort, workerData } from 'node:worker_threads'
import { problemReport, type Report } from '#main/worker-report.ts'
import { readPages } from './read-pages.ts'
import type { PageJob, PageNews } from './split.ts'

const tell = (report: Report<PageNews>): void => parentPort?.postMessage(report)

try {
  for await (const result of readPages(workerData as PageJob)) tell({ result })
} catch (error) {
  tell(problemReport(error))
}
