import type { ReactNode } from 'react'
import { Badge, SelectField, useMembers, useView } from '#renderer/kit/index.ts'
import { peopleView, type PeopleOverview } from '#shared/api/people.ts'
import { isUnlisted, type Person } from '#shared/records/people.ts'
import { m } from '#shared/text/message.ts'

// MEM-3: once a member has listed brokers, only their logins send its RIF orders.

const TEXT = {
  filed: m('Broker in the member’s file', 'Makler z akt członka'),
  filedHint: m(
    'Without one, the login sends no RIF order. It ends when the broker is struck off.',
    'Bez maklera login nie składa zleceń na RIF. Wygaśnie wraz z jego skreśleniem.',
  ),
  unlisted: m('no RIF orders', 'bez zleceń na RIF'),
}

type FiledBroker = PeopleOverview['brokers'][number]

/** The open logins of the RIF's members that belong to no broker on file, and whether that already bars them. */
export function useUnlinkedLogins(): (Person & { isBarred: boolean })[] {
  const { people = [], brokers = [] } = useView(peopleView, {}) ?? {}
  const onRif = new Set(useMembers().flatMap(({ id, markets }) => (markets.includes('RIF') ? id : [])))
  return people
    .filter(({ maySignIn, member, broker }) => maySignIn && broker === null && onRif.has(member ?? ''))
    .map((person) => ({
      ...person,
      isBarred: isUnlisted(
        person,
        brokers.filter(({ member }) => member === person.member),
      ),
    }))
}

export function UnlistedBadge({ login }: { login: string }): ReactNode {
  const isBarred = useUnlinkedLogins().find(({ id }) => id === login)?.isBarred
  return isBarred && <Badge tone="warning" label={TEXT.unlisted} />
}

interface BrokerFieldProps {
  member: string | null | undefined
  value: string | undefined
  onChange: (broker: FiledBroker) => void
}

/** Nothing while the member has no brokers. */
export function BrokerField({ member, value, onChange }: BrokerFieldProps): ReactNode {
  const filed = useView(peopleView, {})?.brokers.filter((one) => one.member === member) ?? []
  if (filed.length === 0) return null
  function choose(id: string): void {
    const chosen = filed.find((one) => one.id === id)
    if (chosen) onChange(chosen)
  }
  const options = filed.map(({ id, name }) => ({ value: id, label: name }))
  return <SelectField label={TEXT.filed} hint={TEXT.filedHint} options={options} value={value} onChange={choose} />
}
