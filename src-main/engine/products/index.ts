import { MARKET_RULES } from '#shared/rulebooks/index.ts'
import type { Market, ProductKind } from '#shared/vocabulary.ts'
import type { Instrument } from '../state/state.ts'
import { certificates } from './certificates.ts'
import { futures } from './futures.ts'
import type { Product } from './product.ts'

const PRODUCTS: Record<ProductKind, Product> = { certificates, futures }

export const productOf = ({ rules }: Instrument): Product => PRODUCTS[rules.product]
export const productIn = (market: Market): Product => PRODUCTS[MARKET_RULES[market].product]
