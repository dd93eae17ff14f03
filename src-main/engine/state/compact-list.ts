import { present } from '../invariant.ts'

/** What a history needs of an array. */
export interface RecordList<Item> {
  readonly length: number
  push(item: Item): void
  slice(from?: number): Item[]
}

/** Splits a record into the numbers and texts that are its own, and the rest, which it shares with a model. */
export interface Layout<Item> {
  readonly numbers: number
  readonly texts: number
  isAlike(model: Item, item: Item): boolean
  modelOf(item: Item): Item
  write(item: Item, numbers: Float64Array, firstNumber: number, texts: string[], firstText: number): void
  read(model: Item, numbers: Float64Array, firstNumber: number, texts: string[], firstText: number): Item
}

interface Block<Item> {
  models: Item[]
  numbers: Float64Array
  texts: string[]
}

const RECORDS_PER_BLOCK = 256
const RECENT_MODELS = 8

/** Records that come by the hundred thousand, in two fifths of the memory, and out of the garbage collector's way. */
export class CompactList<Item> implements RecordList<Item> {
  length = 0
  readonly #layout: Layout<Item>
  readonly #blankTexts: string[]
  readonly #blocks: Block<Item>[] = []
  readonly #recentModels: Item[] = []

  constructor(layout: Layout<Item>) {
    this.#layout = layout
    this.#blankTexts = Array.from({ length: RECORDS_PER_BLOCK * layout.texts }, () => '')
  }

  push(item: Item): void {
    const layout = this.#layout
    const place = this.length % RECORDS_PER_BLOCK
    const block = (place === 0 ? undefined : this.#blocks.at(-1)) ?? this.#addBlock()
    block.models.push(this.#modelFor(item))
    layout.write(item, block.numbers, place * layout.numbers, block.texts, place * layout.texts)
    this.length += 1
  }

  slice(from = 0): Item[] {
    return Array.from({ length: this.length - from }, (_, offset) => this.#read(from + offset))
  }

  #read(index: number): Item {
    const layout = this.#layout
    const { models, numbers, texts } = present(this.#blocks[Math.floor(index / RECORDS_PER_BLOCK)], 'a block')
    const place = index % RECORDS_PER_BLOCK
    return layout.read(present(models[place], 'a model'), numbers, place * layout.numbers, texts, place * layout.texts)
  }

  #modelFor(item: Item): Item {
    const models = this.#recentModels
    for (const model of models) if (this.#layout.isAlike(model, item)) return model
    const model = this.#layout.modelOf(item)
    if (models.unshift(model) > RECENT_MODELS) models.pop()
    return model
  }

  #addBlock(): Block<Item> {
    const block: Block<Item> = {
      models: [],
      numbers: new Float64Array(RECORDS_PER_BLOCK * this.#layout.numbers),
      texts: this.#blankTexts.slice(),
    }
    this.#blocks.push(block)
    return block
  }
}
