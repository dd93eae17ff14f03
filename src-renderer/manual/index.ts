export { Manual, openManual } from './manual.tsx'
export { SIGN_IN_TOPIC } from './topics.ts'
export { useManualHits } from './use-hits.ts'
export { MANUAL } from './words.ts'
