export { MemberInterventions } from './interventions.tsx'
export { MovedPriceWarnings } from './moved-prices.tsx'
