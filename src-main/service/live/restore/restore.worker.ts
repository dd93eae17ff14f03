import { serveJobs } from '#main/outside/serve-jobs.ts'
import { RESTORE_JOBS } from './jobs.ts'

serveJobs(RESTORE_JOBS)
