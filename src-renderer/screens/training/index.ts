export { useEntrant } from './entrant.tsx'
