export { DecidedAtField } from './decided-at-field.tsx'
export { BrokerField, UnlistedBadge } from './logins.tsx'
export { WhomToCall } from './whom-to-call.tsx'
