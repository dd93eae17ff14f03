import { useT, type Warning } from '#renderer/kit/index.ts'
import { m } from '#shared/text/message.ts'
import { useUnlinkedLogins } from './logins.tsx'

const BARRING = m(
  'These logins will no longer send RIF orders: {logins}. An administrator must link each to its broker, under Venue → People.',
  'Te loginy przestaną składać zlecenia na RIF: {logins}. Administrator musi przypisać każdy z nich do maklera, na karcie Giełda → Osoby.',
)

/** MEM-3: about the logins that these members' first brokers would bar. */
export function useBarringWarning(members: readonly string[]): Warning {
  const t = useT()
  const logins = useUnlinkedLogins().filter(({ member, isBarred }) => !isBarred && members.some((id) => id === member))
  return logins.length > 0 && t(BARRING, { logins: logins.map(({ id }) => id).join(', ') })
}
