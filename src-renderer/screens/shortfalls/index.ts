export { RequestDialog as TprRequestDialog } from './tpr-dialogs.tsx'
