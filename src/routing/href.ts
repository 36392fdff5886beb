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
  return /[:*]/.test(path) ? fillIn(path, first as Values, second) : fillIn(path, {}, first)
}

export function fillIn(path: string, params: Values, { query, fragment }: Extras = {}): string {
  const filled = path.replace(/([:*])(\w+)/g, (_, kind, name) => {
    const value = encodeURIComponent(params[name] ?? '')
    return kind === '*' ? value.replaceAll('%2F', '/') : value
  })
  const pairs = Object.entries(query ?? {}).flatMap(([name, value]) =>
    value === undefined ? [] : [`${encodeURIComponent(name)}=${encodeURIComponent(value)}`],
  )
  return `${filled}${pairs.length > 0 ? `?${pairs.join('&')}` : ''}${fragment ? `#${encodeURIComponent(fragment)}` : ''}`
}
