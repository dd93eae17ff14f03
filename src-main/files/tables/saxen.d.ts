declare module 'saxen' {
  type Decode = (text: string) => string

  export class Parser {
    on(
      hook: 'openTag',
      listener: (name: string, attributes: () => Record<string, string>, decode: Decode) => void,
    ): this
    on(hook: 'closeTag' | 'cdata', listener: (nameOrText: string) => void): this
    on(hook: 'text', listener: (text: string, decode: Decode) => void): this
    on(hook: 'error', listener: (error: Error) => void): this
    write(xml: string): this
    end(): void
  }
}
