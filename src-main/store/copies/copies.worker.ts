import { serveJobs } from '#main/outside/serve-jobs.ts'
import { COPY_JOBS } from './jobs.ts'

serveJobs(COPY_JOBS)
