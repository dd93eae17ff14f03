export { ListingCorrections } from './listing-corrections.tsx'
export { checkPowerPrice, useListingWarnings } from './listing-warnings.ts'
export { RULEBOOK_NAMES } from './words.ts'
