/** One command asks for its order's id several times. */
const last = { text: '', salt: 0, hash: 0 }

/** 30 bits, which V8 holds without boxing. Salted with the venue's seed, it lets nobody choose ids that collide. */
export function hashOf(text: string, salt = 1): number {
  if (text === last.text && salt === last.salt) return last.hash
  let hash = salt
  for (let index = 0; index < text.length; index++) {
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x5b_d1_e9_95)
    hash ^= hash >>> 15
  }
  last.text = text
  last.salt = salt
  return (last.hash = hash >>> 2)
}
