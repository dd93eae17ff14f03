import { useT, type Warning } from '#renderer/kit/index.ts'
import { m } from '#shared/text/message.ts'
import { useUnlinkedLogins } from './logins.tsx'

const BARRING = m(
  'With a broker on file, these logins send no RIF order until an administrator links each to its broker: {logins}.',
  'Gdy w aktach będzie makler, te loginy nie złożą zlecenia na RIF, dopóki administrator nie przypisze ich do maklerów: {logins}.',
)

/** MEM-3: about the logins that these members' first brokers would bar. */
export function useBarringWarning(members: readonly string[]): Warning {
  const t = useT()
  const logins = useUnlinkedLogins().filter(({ member, isBarred }) => !isBarred && members.some((id) => id === member))
  return logins.length > 0 && t(BARRING, { logins: logins.map(({ id }) => id).join(', ') })
}
