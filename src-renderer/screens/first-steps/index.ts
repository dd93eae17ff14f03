export { GUIDE_ACTION } from './action.ts'
