/** Newest first. To turn the page, ask for those `before` the last one's number. */
export interface Rows<Row> {
  rows: Row[]
  hasOlder: boolean
}
