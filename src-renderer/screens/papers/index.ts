export { JobProgress, runJob, useJob, type Job } from './job.tsx'
export { MadePaper } from './made-paper.tsx'
export { openPaper, PaperButton } from './paper-button.tsx'
