export { openTimeTravel } from './travel-dialog.tsx'
export { branchFrom } from './travel.ts'
