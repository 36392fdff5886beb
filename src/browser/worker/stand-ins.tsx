import type { Markup } from '@views/markup'
import { t } from '@views/translate'

// What the worker's bundle has in place of modules that are not worth their bytes there (`scripts/bundle.ts`).

/** The worker renders too seldom for a cache. */
export const memoView = <View,>(view: View): View => view

// Select and the trash always come from the server.
export const BulkBar = (): null => null
export const DeletedLists = (): null => null
export const EmptyTrash = (): null => null

const NeedsConnection = (): Markup => <p class="caption">{t('offline.needsConnection')}</p>

// What a menu or picker holds, where that is of little or no use offline. On a slow link the server's page brings it.
export const ListActions = NeedsConnection
export const SectionMenuActions = NeedsConnection
export const TagActions = NeedsConnection
export const SearchActions = NeedsConnection
export const FilterFields = NeedsConnection
