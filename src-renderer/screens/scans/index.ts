export { ScanPicker } from './scan-picker.tsx'
export { Scans } from './scans.tsx'
export { useScanDraft, type ScanDraft } from './use-scan-draft.ts'
export { Viewer } from './viewer/viewer.tsx'
