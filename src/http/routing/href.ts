import type { Path } from './paths.gen'

export type { Path }

type ParamIn<Segment> = Segment extends `${':' | '*'}${infer Name}` ? Name : never
type ParamsIn<P> = P extends `${infer Segment}/${infer Rest}` ? ParamIn<Segment> | ParamsIn<Rest> : ParamIn<P>

export type Values = Record<string, string | number | undefined>

export interface Extras {
  /** Values that are undefined are left out. */
  query?: Values
  fragment?: string
}

type Arguments<P> = [ParamsIn<P>] extends [never]
  ? [extras?: Extras]
  : [params: Record<ParamsIn<P>, string>, extras?: Extras]

/** The URL of a route: `href('/todos/:id', { id })`. A wrong path or a missing parameter does not compile. */
export function href<P extends Path>(path: P, ...rest: Arguments<P>): string
export function href(path: string, first?: object, second?: Extras): string {
  // Which argument is which follows from the path, as `Arguments` says.
  return piecesOf(path).length > 1 ? fillIn(path, first as Values, second) : fillIn(path, {}, first)
}

export function fillIn(path: string, params: Values, { query, fragment }: Extras = {}): string {
  let url = ''
  for (const piece of piecesOf(path)) {
    const value = /^[:*]/.test(piece) ? encodeURIComponent(params[piece.slice(1)] ?? '') : piece
    url += piece[0] === '*' ? value.replaceAll('%2F', '/') : value
  }
  let joiner = '?'
  for (const name in query) {
    if (query[name] === undefined) continue
    url += `${joiner}${encodeURIComponent(name)}=${encodeURIComponent(query[name])}`
    joiner = '&'
  }
  return fragment ? `${url}#${encodeURIComponent(fragment)}` : url
}

const pieces: Record<string, string[]> = {}

/** `/todos/:id/rename` is `/todos/`, `:id` and `/rename`. */
function piecesOf(path: string): string[] {
  pieces[path] ??= path.split(/([:*]\w+)/)
  return pieces[path]
}
