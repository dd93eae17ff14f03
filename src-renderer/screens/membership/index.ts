export { ApplicationsLink } from './applications-link.tsx'
export { BrokerField, UnlistedBadge } from './logins.tsx'
export { WhomToCall } from './whom-to-call.tsx'
