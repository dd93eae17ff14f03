/** Reads JSON that the store itself wrote, and that a hash or `verify` vouches for. */
// oxlint-disable-next-line typescript/no-unnecessary-type-parameters -- the caller knows the column's type
export function parseStored<Value>(text: string): Value {
  // oxlint-disable-next-line typescript/no-unsafe-type-assertion -- see above
  return JSON.parse(text) as Value
}
