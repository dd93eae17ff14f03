import { FOLDER_JOBS } from './folder-jobs.ts'
import { serveJobs } from './serve-jobs.ts'

serveJobs(FOLDER_JOBS)
