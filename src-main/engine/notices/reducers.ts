import type { NoticeEvent } from '#shared/events/notices.ts'
import { untoldOf } from '#shared/records/deliveries.ts'
import type { Recipient } from '#shared/records/notices.ts'
import { present } from '../invariant.ts'
import type { State } from '../state/state.ts'
import type { Reducers } from '../turn.ts'

function recipientOf(
  state: State,
  { notice, to, member }: Pick<Recipient, 'to' | 'member'> & { notice: number },
): Recipient {
  const { recipients } = state.records.notices.edit(notice)
  return present(
    recipients.find((recipient) => recipient.to === to && recipient.member === member),
    'a recipient',
  )
}

export const noticeReducers: Reducers<NoticeEvent['type']> = {
  'notice.drafted'({ records: { notices } }, { notice }) {
    notices.add(notice)
    // The notice of an end takes no number of its own.
    if (!Number.isInteger(notice.number)) notices.count -= 1
  },

  'notice.delivered'(state, event) {
    const { stamp, via, deliveredAt, atTerminal } = event
    const recipient = recipientOf(state, event)
    const delivery = { ...stamp, via, deliveredAt, ...(atTerminal && { atTerminal }) }
    if (recipient.roll) (recipient.told ??= []).push({ roll: event.roll ?? untoldOf(recipient), delivery })
    if (untoldOf(recipient).length === 0) Object.assign(recipient, { status: 'delivered', delivery })
  },

  'notice.undelivered'(state, { notice, to, member }) {
    const recipient = recipientOf(state, { notice, to, member: to === 'members' ? null : member })
    Object.assign(recipient, { status: 'owed', delivery: null })
    const stillTold = recipient.told
      ?.map(({ roll, delivery }) => ({ roll: roll.filter((one) => one !== member), delivery }))
      .filter(({ roll }) => roll.length > 0)
    if (stillTold?.length) recipient.told = stillTold
    else delete recipient.told
  },

  'notice.widened'(state, { notice, recipients: added }) {
    const { recipients } = state.records.notices.edit(notice)
    for (const one of added) {
      const listed = recipients.find(({ to, member }) => to === one.to && member === one.member)
      if (listed)
        Object.assign(listed, { status: 'owed', delivery: null, roll: [...(listed.roll ?? []), ...(one.roll ?? [])] })
      else recipients.push(structuredClone(one))
    }
  },

  'notice.shown'(state, { at, notice, member }) {
    const shown = state.records.notices.edit(notice)
    shown.shownAt ??= at
    if (member !== undefined) (shown.shownTo ??= []).push(member)
  },

  'notice.withdrawn'(state, event) {
    recipientOf(state, event).status = 'withdrawn'
  },

  'notice.outdated'(state, { notice: number, end }) {
    const notice = state.records.notices.edit(number)
    const others = notice.ends?.filter(({ instruments }) => !instruments.some((code) => end.instruments.includes(code)))
    notice.ends = [...(others ?? []), end]
  },

  'notice.appended'(state, { notice: number, text, stamp }) {
    const notice = state.records.notices.edit(number)
    notice.paragraphs = [...(notice.paragraphs ?? []), { text, stamp }]
  },

  'announcement.voided'(state, { notice, stamp }) {
    state.records.notices.edit(notice).voided = stamp
  },

  'log.written'(state, { entry }) {
    state.records.log.add(entry)
  },

  'log.voided'(state, { number, stamp }) {
    state.records.log.edit(number).voided = stamp
  },
}
