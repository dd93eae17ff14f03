import type { InputOf } from '#shared/commands/index.ts'
import { readAddresses, tidyAddresses } from '#shared/email.ts'
import { untoldOf } from '#shared/records/deliveries.ts'
import type { Notice, Recipient } from '#shared/records/notices.ts'
import type { Member, VenueProfile } from '#shared/records/venue.ts'
import type { Audience, Channel } from '#shared/vocabulary.ts'

export interface Directory {
  profile: VenueProfile
  members: ReadonlyMap<string, Member>
  supervisors: ReadonlyMap<string, { name: string; phone: string }>
}

/** Somebody who waits for a notice, or the members who wait and are in its e-mail. */
export interface Line {
  key: string
  to: Audience
  /** Empty for an audience that is recorded whole. */
  members: string[]
  isGroup: boolean
  /** Only those that can reach it, the usual one first. */
  channels: [Channel, ...Channel[]]
  /** Its address or number for each channel, as it is on file. */
  contacts: Partial<Record<Channel, string>>
}

const canMail = (email: string | undefined): boolean => readAddresses(email ?? '').addresses.length > 0

function channelsOf(notice: Notice, offers: { email: boolean; fax: boolean }): Line['channels'] {
  const others: Channel[] = offers.fax ? ['fax', 'letter'] : ['letter']
  const open: Line['channels'] = offers.email ? ['email', 'telephone', ...others] : ['telephone', ...others]
  const { channel } = notice
  return channel && (channel === 'fax' || open.includes(channel))
    ? [channel, ...open.filter((one) => one !== channel)]
    : open
}

function memberLine(notice: Notice, to: Audience, id: string, { members, supervisors }: Directory): Line {
  const { email, fax, phone } = members.get(id) ?? {}
  const supervisor = supervisors.get(id)
  return {
    key: `${to} ${id}`,
    to,
    members: [id],
    isGroup: false,
    channels: channelsOf(notice, { email: canMail(email), fax: Boolean(fax) }),
    contacts: {
      email: tidyAddresses(email ?? ''),
      fax,
      telephone: supervisor?.phone ? `${supervisor.name}, ${supervisor.phone}` : phone,
    },
  }
}

function linesFor(notice: Notice, recipient: Recipient, directory: Directory, isOneByOne: boolean): Line[] {
  const { to, member, roll } = recipient
  const whole = { key: to, to, members: [], isGroup: false, contacts: {} }
  if (member !== null) return [memberLine(notice, to, member, directory)]
  if (to === 'public') return [{ ...whole, channels: ['website'] }]
  if (to === 'knf' || to === 'clearing') {
    const email = directory.profile[`${to}Email`]
    return [{ ...whole, channels: channelsOf(notice, { email: canMail(email), fax: true }), contacts: { email } }]
  }
  if (!roll) return [{ ...whole, channels: channelsOf(notice, { email: true, fax: true }) }]
  const each = untoldOf(recipient).map((id) => memberLine(notice, to, id, directory))
  const { mailed = [], apart = [] } = Object.groupBy(each, ({ channels }) =>
    channels[0] === 'email' ? 'mailed' : 'apart',
  )
  if (isOneByOne || mailed.length < 2) return [...mailed, ...apart]
  return [{ ...whole, members: mailed.flatMap(({ members }) => members), isGroup: true, channels: ['email'] }, ...apart]
}

/** HALT-8. The trading system is never among the channels: only a terminal can say that it showed a notice. */
export const linesOf = (notice: Notice, directory: Directory, isOneByOne: boolean): Line[] =>
  notice.recipients
    .filter(({ status }) => status === 'owed')
    .flatMap((recipient) => linesFor(notice, recipient, directory, isOneByOne))

/** One command for each audience and channel. */
export function deliveryCommands(
  notice: number,
  reached: { line: Line; via: Channel }[],
  deliveredAt: string | undefined,
): InputOf<'notice.deliver'>[] {
  return [...Map.groupBy(reached, ({ line, via }) => `${line.to} ${via}`).values()].flatMap((same) => {
    const members = same.flatMap(({ line }) => line.members)
    return same.slice(0, 1).map(({ line: { to }, via }) => ({
      cmd: 'notice.deliver',
      notice,
      to,
      members: members.length > 0 ? members : undefined,
      via,
      deliveredAt,
    }))
  })
}
