// Stands in for `views/memo-view.ts` in the worker, which renders too seldom for a cache to be worth its bytes.

export const memoView = <View>(view: View): View => view
