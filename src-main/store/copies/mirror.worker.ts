import { serveJobs } from '#main/outside/serve-jobs.ts'
import { MIRROR_JOBS } from './mirror.ts'

serveJobs(MIRROR_JOBS)
