import type { State } from '#main/engine/state/state.ts'
import { Problem } from '#shared/problem.ts'
import { m } from '#shared/text/message.ts'

const TEXT = {
  placing: m(
    'In a live venue the exchange places an order in a member’s name only on the RPM, to close its position on the RTPM, and must say why (MEM-5). Members place all other orders themselves.',
    'Na giełdzie rzeczywistej giełda składa zlecenie w imieniu członka tylko na RPM, w celu zamknięcia jego pozycji na RTPM, i musi podać przyczynę (MEM-5). Pozostałe zlecenia członkowie składają sami.',
  ),
  changing: m(
    'Order {id} is the member’s own. The exchange can take it off the market, but only the member can change or activate it (MEM-5).',
    'Zlecenie {id} złożył sam członek. Giełda może je zdjąć z rynku, ale zmienić lub aktywować może je tylko członek (MEM-5).',
  ),
}

/** MEM-5: what a live venue's staff may do with orders. The engine keeps an order in a member's name to the RPM. */
export function requireStaffMaySend(state: State, { cmd, member, id, onBehalf }: Record<string, unknown>): void {
  if (cmd === 'order.place' && onBehalf === undefined) throw new Problem(TEXT.placing, {}, { code: 'denied' })
  if ((cmd !== 'order.modify' && cmd !== 'order.activate') || typeof member !== 'string' || typeof id !== 'string')
    return
  if (state.members.get(member)?.orders.get(id)?.onBehalf === null)
    throw new Problem(TEXT.changing, { id }, { code: 'denied' })
}
