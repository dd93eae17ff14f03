export { openListing } from './listing-dialog.tsx'
export { MarketBands } from './market-bands.tsx'
