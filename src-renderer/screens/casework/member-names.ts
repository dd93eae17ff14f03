import { useMembers } from '#renderer/kit/index.ts'

/** The names of these members, as a list in a sentence. */
export function useMemberNames(): (...ids: string[]) => string {
  const members = useMembers()
  return (...ids) => ids.map((id) => members.find((member) => member.id === id)?.name || id).join(', ')
}
