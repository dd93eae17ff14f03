// oxlint-disable-next-line typescript/triple-slash-reference -- saxen ships no types
/// <reference path="./saxen.d.ts" />
import { Parser } from 'saxen'
import { Problem } from '#shared/problem.ts'
import { DAMAGED } from './zip.ts'

export type Attributes = Readonly<Record<string, string | undefined>>

/** Names come without their namespace prefix. */
export interface XmlReader<Item> {
  open(name: string, attributes: () => Attributes): Item | void
  text?(text: string): void
  close?(name: string): Item | void
}

const CHUNK_BYTES = 1 << 16
/** A cell holds at most 32 767 characters; a far longer stretch without a tag would be parsed again with each chunk. */
const MOST_CHUNKS_WITHOUT_A_TAG = 16

export const isSet = (attribute: string | undefined): boolean => attribute === '1' || attribute === 'true'

const local = (name: string): string => name.slice(name.indexOf(':') + 1)

/** Yields what `reader` returns, parsing no further than is asked for. */
export function* walk<Item>(xml: Buffer, reader: XmlReader<Item>): Generator<Item, void> {
  const found: Item[] = []
  let chunksWithoutATag = 0
  const keep = (item: Item | void): void => {
    chunksWithoutATag = 0
    if (item !== undefined) found.push(item)
  }
  const parser = new Parser()
    .on('openTag', (name, attributes, decode) => {
      const decoded = (): Attributes => {
        const all = attributes()
        for (const key in all) if (all[key]?.includes('&')) all[key] = decode(all[key])
        return all
      }
      keep(reader.open(local(name), decoded))
    })
    .on('closeTag', (name) => keep(reader.close?.(local(name))))
    .on('text', (text, decode) => reader.text?.(decode(text)))
    .on('cdata', (text) => reader.text?.(text))
    .on('error', (cause) => {
      throw new Problem(DAMAGED, {}, { cause })
    })
  const decoder = new TextDecoder()
  for (let at = 0; at < xml.length; at += CHUNK_BYTES) {
    if (chunksWithoutATag++ > MOST_CHUNKS_WITHOUT_A_TAG) throw new Problem(DAMAGED)
    parser.write(decoder.decode(xml.subarray(at, at + CHUNK_BYTES), { stream: true }))
    yield* found.splice(0)
  }
  parser.end()
}

/** The attributes of every element of that name. */
export function elements(xml: Buffer, wanted: string): Attributes[] {
  return [...walk<Attributes>(xml, { open: (name, attributes) => (name === wanted ? attributes() : undefined) })]
}
