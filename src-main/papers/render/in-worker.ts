import { onWorker } from '../on-worker.ts'
import type { Job, Watch } from './job.ts'

/** For documents that are at hand already. Papers made from a venue's records are built on the worker too: see `Printer`. */
export const renderInWorker = (jobs: Job[], watch: Watch = {}): Promise<Uint8Array[]> => onWorker({ jobs }, watch)
