import { present } from '../invariant.ts'

/** What a history needs of an array. */
export interface RecordList<Item> {
  readonly length: number
  push(item: Item): void
  slice(from?: number, to?: number): Item[]
}

/** How to keep a record as its differences from a similar one, its model: a few texts, and a few 32-bit numbers. */
export interface Layout<Item> {
  readonly numbers: number
  readonly texts: number
  isAlike(model: Item, item: Item): boolean
  modelOf(item: Item): Item
  write(model: Item, item: Item, numbers: Int32Array, firstNumber: number, texts: string[], firstText: number): void
  read(model: Item, numbers: Int32Array, firstNumber: number, texts: string[], firstText: number): Item
}

interface Block<Item> {
  numbers: Int32Array
  texts: string[]
  /** By place, wherever the model changes. */
  models: Map<number, Item>
}

const RECORDS_PER_BLOCK = 128
const RECENT_MODELS = 8

/** An array for records that come by the hundred thousand. It keeps copies, in under half of the memory. */
export class CompactList<Item> implements RecordList<Item> {
  length = 0
  private readonly layout: Layout<Item>
  private readonly blankTexts: string[]
  private readonly blocks: Block<Item>[] = []
  private readonly recentModels: Item[] = []
  private open: Block<Item> | null = null
  private model: Item | null = null

  constructor(layout: Layout<Item>) {
    this.layout = layout
    this.blankTexts = Array.from({ length: RECORDS_PER_BLOCK * layout.texts }, () => '')
  }

  push(item: Item): void {
    const { layout } = this
    const place = this.length++ % RECORDS_PER_BLOCK
    const block = place === 0 || !this.open ? this.addBlock() : this.open
    if (place === 0 || this.model === null || !layout.isAlike(this.model, item))
      block.models.set(place, (this.model = this.modelFor(item)))
    layout.write(this.model, item, block.numbers, place * layout.numbers, block.texts, place * layout.texts)
  }

  slice(from = 0, to = this.length): Item[] {
    const { layout } = this
    const end = Math.min(to, this.length)
    const items: Item[] = []
    let index = from - (from % RECORDS_PER_BLOCK)
    for (const { numbers, texts, models } of this.blocks.slice(
      index / RECORDS_PER_BLOCK,
      Math.ceil(end / RECORDS_PER_BLOCK),
    )) {
      let model = present(models.get(0), 'a model')
      for (let place = 0; place < RECORDS_PER_BLOCK && index < end; place++, index++) {
        model = models.get(place) ?? model
        if (index >= from) items.push(layout.read(model, numbers, place * layout.numbers, texts, place * layout.texts))
      }
    }
    return items
  }

  private modelFor(item: Item): Item {
    const models = this.recentModels
    for (const model of models) if (this.layout.isAlike(model, item)) return model
    const model = this.layout.modelOf(item)
    if (models.unshift(model) > RECENT_MODELS) models.pop()
    return model
  }

  private addBlock(): Block<Item> {
    const numbers = new Int32Array(RECORDS_PER_BLOCK * this.layout.numbers)
    this.open = { numbers, texts: this.blankTexts.slice(), models: new Map() }
    this.blocks.push(this.open)
    return this.open
  }
}
