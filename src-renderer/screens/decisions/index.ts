export { Decisions } from './decisions.tsx'
export { IncidentLink } from './incident-link.tsx'
export { Incidents } from './incidents.tsx'
export { ASK, openAsk } from './requests.tsx'
