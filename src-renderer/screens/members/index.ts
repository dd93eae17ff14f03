export { isLossOfCover, LostCover, UnsettledTrades } from './figure-consequences.tsx'
export { checkHolding, checkLimit } from './figure-warnings.ts'
export { memberWarnings, normalised } from './warnings.ts'
export { WORDS as MEMBER_WORDS } from './words.ts'
