import { dateOf, MINUTE, type Instant, type IsoDate } from '../time.ts'
import type { Audience } from '../vocabulary.ts'
import type { Delivery, HaltEnd, Notice, Recipient } from './notices.ts'

/** Those on the roll who have not been told. */
export function untoldOf({ roll = [], told = [] }: Pick<Recipient, 'roll' | 'told'>): string[] {
  const reached = new Set(told.flatMap((group) => group.roll))
  return roll.filter((member) => !reached.has(member))
}

type Told = NonNullable<Recipient['told']>

/** Terminals report in small groups, which read better as one for each minute. */
export function byMinute(told: Told): Told {
  const keyOf = ({ delivery }: Told[number], index: number): string =>
    delivery.atTerminal ? `minute ${Math.floor(delivery.deliveredAt / MINUTE)}` : `typed ${index}`
  return [...Map.groupBy(told, keyOf).values()].flatMap((groups) =>
    groups.slice(0, 1).map(({ delivery }) => ({ delivery, roll: groups.flatMap(({ roll }) => roll) })),
  )
}

export interface Addressee {
  to: Audience
  member: string | null
  status: Recipient['status']
  delivery: Delivery | null
}

/** HALT-8: who was told, how and when, with a line for each member on a roll. */
export function addresseesOf(recipient: Recipient): Addressee[] {
  const { to, member, status, delivery, roll, told = [] } = recipient
  if (!roll) return [{ to, member, status, delivery }]
  return [
    ...told.flatMap((group) =>
      group.roll.map((one): Addressee => ({ to, member: one, status: 'delivered', delivery: group.delivery })),
    ),
    ...untoldOf(recipient).map((one): Addressee => ({ to, member: one, status, delivery: null })),
  ]
}

/**
 * The deliveries that can be taken back: those typed today, so that no finished day's protocol changes. A case's
 * deadlines run from its notices, so those are corrected in the case.
 */
export function revocableOf({ subject, voided, recipients }: Notice, today: IsoDate): Addressee[] {
  if (subject.thing === 'case' || voided || recipients.some(({ status }) => status === 'withdrawn')) return []
  return recipients
    .flatMap(addresseesOf)
    .filter(({ delivery }) => delivery && !delivery.atTerminal && dateOf(delivery.at) === today)
}

/** The recipient for whom a member's terminal shows a notice: that member, all members, or the public. */
export const readerOf = ({ recipients }: Pick<Notice, 'recipients'>, reader: string): Recipient | undefined =>
  recipients.find(({ to, member, status, roll, isChosen }) => {
    if (status === 'withdrawn') return false
    return to === 'members' ? !isChosen || roll?.includes(reader) : to === 'public' || member === reader
  })

/** Null while what a notice tells of still holds for some of its instruments. */
export function finalEndOf({ facts, ends = [] }: Pick<Notice, 'facts' | 'ends'>): HaltEnd | null {
  const ended = new Set(ends.flatMap(({ instruments }) => instruments))
  const isOver = 'instruments' in facts && facts.instruments?.every((code) => ended.has(code))
  return (isOver && ends.at(-1)) || null
}

/** A notice as it read at that time. */
export const noticeAsOf = (notice: Notice, time: Instant): Notice => ({
  ...notice,
  ends: notice.ends?.filter(({ at }) => at <= time),
  paragraphs: notice.paragraphs?.filter(({ stamp }) => stamp.at <= time),
})

/** ERR-4: the chair's words about an error trade could give its applicant away. */
export const takesParagraph = ({ subject, facts }: Notice): boolean =>
  subject.thing !== 'case' && !('ground' in facts && facts.ground === 'error-trade')

export const paragraphOf = ({ paragraphs }: Pick<Notice, 'paragraphs'>): string => paragraphs?.at(-1)?.text ?? ''
