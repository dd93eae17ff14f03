export { openListing } from './listing-dialog.tsx'
