export { ApplicationsLink } from './applications-link.tsx'
export { useBarringWarning } from './barring-warning.ts'
export { BrokerField, UnlistedBadge } from './logins.tsx'
export { WhomToCall } from './whom-to-call.tsx'
