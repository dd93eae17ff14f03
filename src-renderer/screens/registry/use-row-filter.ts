import { useMembers } from '#renderer/kit/index.ts'
import { searchFor } from '#shared/text/search.ts'

/** Whether a search finds a row, by its member's name and codes or by the row's other words. */
export function useRowFilter(sought: string): (member: string, ...words: string[]) => boolean {
  const names = new Map(useMembers().map(({ id, name, rspCode }) => [id, `${id} ${name} ${rspCode}`]))
  const matches = searchFor(sought)
  return (member, ...words) => matches([names.get(member), ...words].join(' '))
}
