export { SettingsDialog } from './dialogs.tsx'
export { TerminalServerTab } from './server-tab.tsx'
export { TEXT as TERMINAL } from './words.ts'
