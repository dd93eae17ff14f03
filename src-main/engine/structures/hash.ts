/** One command asks for the same id's hash several times. The hash of no text and no salt is 0. */
const last = { text: '', salt: 0, hash: 0 }

/** 30 bits, which V8 holds without boxing. Salted with the venue's seed, it lets nobody choose ids that collide. */
export function hashOf(text: string, salt: number): number {
  if (text === last.text && salt === last.salt) return last.hash
  let hash = salt
  for (let index = 0; index < text.length; index++) {
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x5b_d1_e9_95)
    hash ^= hash >>> 15
  }
  last.text = text
  last.salt = salt
  last.hash = hash >>> 2
  return last.hash
}
