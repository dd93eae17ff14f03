import { z } from 'zod'

/** A method (asked once) or a view (kept up to date). Both ends take their types from this one declaration. */
export interface Endpoint<Kind extends 'method' | 'view', Schema extends z.ZodType, Result> {
  readonly kind: Kind
  readonly name: string
  readonly params: Schema
  /** Never set: it only carries the type. */
  readonly result?: Result
}

export type Method<Schema extends z.ZodType = z.ZodType, Result = unknown> = Endpoint<'method', Schema, Result>
export type View<Schema extends z.ZodType = z.ZodType, Result = unknown> = Endpoint<'view', Schema, Result>

interface Unfinished<Kind extends 'method' | 'view', Schema extends z.ZodType> {
  returning<Result>(): Endpoint<Kind, Schema, Result>
}

export function method<Schema extends z.ZodType>(name: string, params: Schema): Unfinished<'method', Schema> {
  return { returning: () => ({ kind: 'method', name, params }) }
}

export function view<Schema extends z.ZodType>(name: string, params: Schema): Unfinished<'view', Schema> {
  return { returning: () => ({ kind: 'view', name, params }) }
}

export const noParams = z.strictObject({})
