export { likenessOf, memberDoubts } from './doubts.ts'
export { doubtHolding, doubtLimit } from './figure-doubts.ts'
export { isLossOfCover, LostCover, UnsettledTrades } from './figure-warnings.tsx'
export { WORDS as MEMBER_WORDS } from './words.ts'
