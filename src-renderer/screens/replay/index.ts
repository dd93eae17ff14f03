export { ReplayButton } from './strip.tsx'
