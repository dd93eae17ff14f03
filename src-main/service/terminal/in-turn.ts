import { Problem } from '#shared/problem.ts'
import type { Message } from '#shared/text/message.ts'
import type { TerminalState } from './state.ts'

/** Members' papers are made one at a time, and each member has one place in the queue. */
export function inTurn<Made>(
  queue: TerminalState['statements'],
  member: string,
  busy: Message,
  make: () => Promise<Made>,
): Promise<Made> {
  if (queue.members.has(member)) throw new Problem(busy, {}, { code: 'busy' })
  const making = queue.last.then(make)
  queue.last = making.catch(() => {})
  queue.members.add(member)
  return making.finally(() => queue.members.delete(member))
}
