export { openListing } from './listing-dialog.tsx'
export { MarketBands } from './market-bands.tsx'
export { SetPriceDialog } from './settlement-dialogs.tsx'
