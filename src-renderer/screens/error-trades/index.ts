export { RequestDialog as CancellationRequestDialog } from './request-dialog.tsx'
export { StatementDialog } from './statement-dialogs.tsx'
export { WithdrawDialog } from './withdraw-dialog.tsx'
