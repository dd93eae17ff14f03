export {
  connect,
  onConnected,
  problemOf,
  request,
  requestWithRetry,
  resubscribe,
  useConnectionStatus,
} from './client.ts'

export { base64Of, bytesOf, openFile, saveFile } from './files.ts'
export { useView, useViewProblems, useViewState } from './views.ts'
