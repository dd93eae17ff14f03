export { MemberInterventions } from './interventions.tsx'
