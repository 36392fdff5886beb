// What the worker's bundle has in place of modules that are not worth their bytes there (`scripts/bundle.ts`).

/** The worker renders too seldom for a cache. */
export const memoView = <View>(view: View): View => view

// Select and the trash always come from the server.
export const BulkBar = (): null => null
export const DeletedLists = (): null => null
export const EmptyTrash = (): null => null
