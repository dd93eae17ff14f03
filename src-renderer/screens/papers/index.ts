export { JobProgress } from './job.tsx'
export { openPaper, PaperButton } from './paper-button.tsx'
