import { keepingLastAnswer } from './last-answer.ts'

/** 30 bits, which V8 holds without boxing. Salted with the venue's seed, it lets nobody choose ids that collide. */
export const hashOf = keepingLastAnswer((text: string, salt: number): number => {
  let hash = salt
  for (let index = 0; index < text.length; index++) {
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x5b_d1_e9_95)
    hash ^= hash >>> 15
  }
  return hash >>> 2
})
