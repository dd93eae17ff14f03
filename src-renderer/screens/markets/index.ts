export { doubtPowerPrice, useListingDoubts } from './listing-doubts.ts'
export { ListingSlips } from './listing-slips.tsx'
export { RULEBOOK_NAMES } from './words.ts'
