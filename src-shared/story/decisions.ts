import type { Decision } from '../records/decisions.ts'
import { DECISION_WORDS } from '../text/decisions.ts'
import { m, type Sentence } from '../text/message.ts'
import { sentence } from '../text/translate.ts'
import { ifGiven, joined } from './phrases.ts'

const REMARK = m('“{value}”', '„{value}”')

/** Of a decision that needs one. */
export const tellCountersignature = ({ countersigned }: Decision): Sentence =>
  countersigned
    ? joined([countersigned.signedBy, { dateTime: countersigned.at }, ifGiven(REMARK, countersigned.note)])
    : sentence(DECISION_WORDS.awaited)
