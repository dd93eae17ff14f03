import { serveJobs } from '#main/outside/serve-jobs.ts'
import { TRAINING_JOBS } from './jobs.ts'

serveJobs(TRAINING_JOBS)
