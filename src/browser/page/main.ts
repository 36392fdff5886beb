import { startChips } from './composer/chips'
import { startComposer } from './composer/composer'
import { startPaste } from './composer/paste'
import { startResend } from './composer/resend'
import { startSending } from './composer/sending'
import { startUnsent } from './composer/unsent'
import { startCopy } from './controls/copy'
import { startMenus } from './controls/menus'
import { find } from './dom'
import { startAutosave } from './forms/autosave'
import { startDirtyForms } from './forms/dirty'
import { startDrafts } from './forms/drafts'
import { startPaneFields } from './forms/pane-fields'
import { startHtmx } from './htmx/htmx'
import { startMorph } from './htmx/morph'
import { startResponses } from './htmx/responses'
import { startComposition } from './keyboard/composition'
import { startShortcuts } from './keyboard/shortcuts'
import { loadWhen } from './lazy'
import { startStream } from './live/stream'
import { startUpdates } from './live/updates'
import { startBack } from './navigation/back'
import { startFocus } from './navigation/focus'
import { startLoading } from './navigation/loading'
import { startPane } from './navigation/pane'
import { startReload } from './navigation/reload'
import { startSearch } from './navigation/search'
import { startFromCopy } from './offline/from-copy'
import { startPendingWrites } from './offline/pending-writes'
import { startServiceWorker } from './offline/service-worker'
import { startSignOut } from './offline/sign-out'
import { startUnapplied } from './offline/unapplied'
import { startCompleted } from './rows/completed'
import { startDoubleClick } from './rows/double-click'
import { startLinger } from './rows/linger'
import { startMove } from './rows/move'
import { startOverdue } from './rows/overdue'
import { startPanels } from './rows/panels'
import { startPress } from './rows/press'
import { startRename } from './rows/rename'
import { startRowMenu } from './rows/row-menu'
import { startRowShortcuts } from './rows/shortcuts'
import { startSortedSwap } from './rows/sorted-swap'
import { startStillness } from './rows/stillness'
import { startTick } from './rows/tick'
import { startTypeAhead } from './rows/type-ahead'
import { startUnfold } from './rows/unfold'
import { startDetectSettings } from './settings/detect-settings'
import { isInOtherZone } from './settings/device-zone'
import { sentEndpoint } from './settings/push-memory'
import { startTheme } from './settings/theme'

// Everything works without this script. Each module makes one thing quicker or smoother.
// Work that must follow other work takes a later phase (htmx/phases.ts), not a later line here.

startHtmx()
startResponses()
startMorph()

startBack()
startFocus()
startPane()
startLoading()
startReload()
startSearch()

startDirtyForms()
startDrafts()
startAutosave()
startPaneFields()
loadWhen('#attach', async () => (await import('./forms/attach')).startAttach)

startComposer()
startChips()
loadWhen(
  '#new-todo:not(:placeholder-shown)',
  async () => (await import('./composer/suggestions')).startSuggestions,
)
startPaste()
startResend()
startSending()
startUnsent()

startSortedSwap()
startStillness()
startLinger()
startTick()
startRowShortcuts()
startOverdue()
startPanels()
startRowMenu()
startUnfold()
startCompleted()
startRename()
startTypeAhead()
startMove()
startPress()
loadWhen('[data-select-all]', async () => (await import('./rows/select')).startSelect)
startDoubleClick()

startMenus()
startCopy()

startShortcuts()
startComposition()

startStream()
startUpdates()

startServiceWorker()
startFromCopy()
startPendingWrites()
startUnapplied()
startSignOut()

startDetectSettings()
startTheme()
loadWhen(isInOtherZone, async () => (await import('./settings/zone-offer')).startZoneOffer)
loadWhen(
  () => find('#push-device') !== null || sentEndpoint() !== '',
  async () => (await import('./settings/push')).startPush,
)
