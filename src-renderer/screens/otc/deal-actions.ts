import type { MenuAction } from '#renderer/kit/index.ts'
import type { DealLine } from '#shared/api/otc.ts'
import { m } from '#shared/text/message.ts'
import { openConfirm, openModify, openWithdraw } from './deal-dialogs.tsx'
import { openWaiver } from './waiver-dialog.tsx'

const TEXT = {
  confirm: m('Confirm for the member…', 'Potwierdź za członka…'),
  modify: m('Change for the member…', 'Zmień za członka…'),
  withdraw: m('Withdraw for the member…', 'Wycofaj za członka…'),
  request: m('Record a request to withdraw…', 'Zapisz wniosek o wycofanie…'),
  waive: m('Record the Board’s waiver…', 'Zapisz zgodę Zarządu…'),
}

/** Only in a rehearsal does the chair act for members; in a live venue it records their written requests. */
export function dealActions(deal: DealLine, isLive: boolean): MenuAction[] {
  const actsForMember = !isLive && deal.status === 'entered' && deal.enteredBy !== null
  const mayWithdraw = deal.mayWithdraw.length > 0 && (!isLive || (deal.status === 'confirmed' && deal.kind === 'tpnr'))
  return [
    actsForMember && { label: TEXT.confirm, onAction: () => openConfirm(deal) },
    actsForMember && { label: TEXT.modify, onAction: () => openModify(deal) },
    mayWithdraw && {
      label: deal.status === 'confirmed' && deal.kind === 'tpnr' ? TEXT.request : TEXT.withdraw,
      onAction: () => openWithdraw(deal),
    },
    deal.lacksWaiver && { label: TEXT.waive, onAction: () => openWaiver(deal) },
  ].filter((action) => action !== false)
}
