import type { ReactNode } from 'react'
import { Callout, useMembers, useT, useVenue } from '#renderer/kit/index.ts'
import { readAddresses } from '#shared/email.ts'
import { m } from '#shared/text/message.ts'

const TEXT = {
  title: m('Some e-mail addresses on file cannot be used', 'Niektórych zapisanych adresów e-mail nie da się użyć'),
  entry: m('{name}: “{text}”', '{name}: „{text}”'),
  more: m('and {count} more', 'i jeszcze {count}'),
}
const MOST_NAMED = 8

/** Forms refuse these, but a scenario or an older venue may have stored them. */
export function FaultyAddresses(): ReactNode {
  const t = useT()
  const profile = useVenue()?.profile
  const members = useMembers()
  if (!profile) return null
  const faults = [
    profile,
    { name: t.title('audience.knf'), email: profile.knfEmail },
    { name: t.title('audience.clearing'), email: profile.clearingEmail },
    ...members.map(({ id, name, email }) => ({ name: name || id, email })),
  ].flatMap(({ name, email }) => readAddresses(email).unreadable.map((text) => t(TEXT.entry, { name, text })))
  const count = faults.length - MOST_NAMED
  return (
    faults.length > 0 && (
      <Callout tone="warning" title={TEXT.title}>
        {[...faults.slice(0, MOST_NAMED), ...(count > 0 ? [t(TEXT.more, { count })] : [])].join('; ')}
      </Callout>
    )
  )
}
