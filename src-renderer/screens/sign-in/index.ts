export { LOCK, lockDesk } from './lock.ts'
