export { SettingsDialog } from './dialogs.tsx'
export { DoorTab } from './door.tsx'
export { TEXT as TERMINAL } from './words.ts'
