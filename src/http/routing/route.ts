import type { output, ZodType } from 'zod'
import type { Actor } from '@/db/actor'
import { msg } from '@/i18n/message'
import { NotFound } from '@/model/errors'
import { parse } from '@/model/schemas/parse'
import type { Ctx } from '../context'
import { bodyOf } from '../request/body'
import { fillIn, type Values } from './href'
import type { Spec } from './spec'

type Parsed<S, Part extends keyof Spec> = S extends Record<Part, ZodType> ? output<S[Part]> : undefined

export interface Input<S> {
  actor: S extends { access: 'anyone' | 'visitor' } ? Actor | undefined : Actor
  params: Parsed<S, 'params'>
  query: Parsed<S, 'query'>
  body: Parsed<S, 'body'>
  /** This request's own URL, with some of its parameters or its query changed. */
  self(changes: { params?: Partial<Parsed<S, 'params'>>; query?: Partial<Parsed<S, 'query'>> }): string
}

export interface Route {
  spec: Spec
  handle(c: Ctx): Promise<Response>
}

/** Joins a handler to what it declares. The handler runs only on input that fits the schemas. */
export function route<const S extends Spec>(
  spec: S,
  handler: (c: Ctx, input: Input<S>) => Response | Promise<Response>,
): Route {
  return {
    spec,
    async handle(c) {
      const params = spec.params?.safeParse(c.req.param())
      if (params?.error) throw new NotFound(msg('refusals.request.notFound'))
      const input = {
        actor: c.get('identity')?.actor,
        params: params?.data,
        query: spec.query && parse(spec.query, c.req.query()),
        body: spec.body && parse(spec.body, await bodyOf(c)),
        self: ({ params, query }: { params?: Values; query?: Values }) =>
          fillIn(
            c.get('route')?.path ?? '',
            { ...c.req.param(), ...params },
            { query: { ...c.req.query(), ...query } },
          ),
      }
      // The schemas and the guards have just made this true.
      return handler(c, input as Input<S>)
    },
  }
}
