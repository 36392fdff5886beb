// What the worker's bundle has in place of modules that are not worth their bytes there (`scripts/bundle.ts`).

/** The worker renders too seldom for a cache. */
export const memoView = <View>(view: View): View => view

// Select and the trash always come from the server.
export const BulkBar = (): null => null
export const DeletedLists = (): null => null
export const EmptyTrash = (): null => null

/** Hono's own tags move metadata into the head and take functions as actions. The worker needs neither. */
export const components_exports = {}

// Nor does any view use Hono's contexts, which it keeps for async components and for `<svg>`'s attribute names.
export const globalContexts = []
export const runWithRenderContext = <Result>(render: () => Result): Result => render()
export const captureRenderContext = (): typeof runWithRenderContext => runWithRenderContext
export const useContext = (): null => null
export const createContext =
  (): ((props: { children: unknown }) => unknown[]) =>
  ({ children }) => [children]

// The views write their tags and attributes out, by their HTML names, and the CSP allows no inline style.
export const isValidTagName = (): boolean => true
export const isValidAttributeName = (): boolean => true
export const normalizeIntrinsicElementKey = (name: string): string => name
export const styleObjectForEach = (): void => {}
