import type { Compliance } from '../records/market-makers.ts'
import { m, type Message } from './message.ts'

/** What the desk and the report say of market makers' compliance. */
export const COMPLIANCE_WORDS = {
  maker: m('Market maker', 'Animator'),
  verdict: m('Obligation', 'Obowiązek'),
  none: m('No agreement asked for quotes in this time.', 'W tym czasie żadna umowa nie wymagała kwotowania.'),
}

export function verdictOf({ met, isFinal }: Compliance): Message {
  if (isFinal) return met ? m('met', 'spełniony') : m('not met', 'niespełniony')
  return met ? m('met so far', 'dotąd spełniony') : m('short so far', 'dotąd niespełniony')
}

export const AGREEMENT_STEPS = {
  signed: m('Signed', 'Zawarta'),
  confirmed: m('Accounts confirmed', 'Konta potwierdzone'),
  terminated: m('Notice given', 'Wypowiedziana'),
}
