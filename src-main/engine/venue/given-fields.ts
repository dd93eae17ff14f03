/** Those of the named fields that a command gives, to be spread over what stood before. */
export function givenFields<Source, Name extends keyof Source>(
  source: Source,
  names: readonly Name[],
): Partial<Pick<Source, Name>> {
  const given: Partial<Pick<Source, Name>> = {}
  for (const name of names) if (source[name] !== undefined) given[name] = source[name]
  return given
}
