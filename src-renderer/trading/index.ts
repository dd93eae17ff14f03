export { Book } from './book.tsx'
export { OnAccount } from './on-account.tsx'
export { useOrderChange } from './order-change.tsx'
export { BLANK_TICKET, orderOf, SideField, TicketTerms, type Ticket } from './ticket.tsx'
