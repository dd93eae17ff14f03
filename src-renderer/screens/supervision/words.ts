import { m } from '#shared/text/message.ts'

export const WORDS = {
  supervision: m('Supervision', 'Nadzór'),
  why: m('“{reason}”. Decided by {who}.', '„{reason}”. Decyzja: {who}.'),
  cancelAll: m('Cancel all orders…', 'Anuluj wszystkie zlecenia…'),
  block: m('Block a member…', 'Zablokuj członka…'),
  release: m('Release…', 'Zdejmij blokadę…'),
  onBehalf: m('Order in a member’s name…', 'Zlecenie w imieniu członka…'),
  delay: m('Delay publication…', 'Wstrzymaj publikację…'),
  makers: m('Market makers', 'Animatorzy'),
  sign: m('New agreement with a market maker…', 'Nowa umowa z animatorem…'),
  minQuantity: m('Smallest size', 'Min. wolumen'),
  maxSpread: m('Widest spread', 'Maks. rozpiętość'),
  presence: m('Share of the session', 'Część sesji'),
}
