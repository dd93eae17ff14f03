export { BrokerField, UnlistedBadge } from './logins.tsx'
export { OwnTimeField } from './own-time.tsx'
export { WhomToCall } from './whom-to-call.tsx'
