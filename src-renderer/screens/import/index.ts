export { ImportDrop, openImport } from './open-import.tsx'
