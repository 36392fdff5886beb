import { render } from '@views/markup'

/**
 * At its first render, Hono looks for AsyncLocalStorage, for the sake of async components. No view
 * is async, and before Node 24 using it slows every promise in the process, so it is hidden just then.
 */
export function renderWithoutAsyncContext(): void {
  const { getBuiltinModule } = process
  Reflect.set(process, 'getBuiltinModule', undefined)
  render(<br />)
  process.getBuiltinModule = getBuiltinModule
}
