// Generated from src/routes by `npm run routes`. Do not edit.
import { middleware as $_middleware } from './routes/_middleware.ts'
import { middleware as $api$_middleware } from './routes/api/_middleware.ts'
import { middleware as $dav$_middleware } from './routes/dav/_middleware.ts'
import { middleware as $mail$_middleware } from './routes/mail/_middleware.ts'
import { middleware as $api$offline$_middleware } from './routes/api/offline/_middleware.ts'
import * as $index from './routes/index.ts'
import * as $admin$users$index from './routes/admin/users/index.tsx'
import * as $admin$users$_id_$index from './routes/admin/users/[id]/index.ts'
import * as $admin$users$_id_$reset from './routes/admin/users/[id]/reset.tsx'
import * as $api$attachments$_id_$index from './routes/api/attachments/[id]/index.ts'
import * as $api$attachments$_id_$restore from './routes/api/attachments/[id]/restore.ts'
import * as $api$channels$index from './routes/api/channels/index.ts'
import * as $api$channels$_id_$index from './routes/api/channels/[id]/index.ts'
import * as $api$channels$_id_$test from './routes/api/channels/[id]/test.ts'
import * as $api$comments$_id_$index from './routes/api/comments/[id]/index.ts'
import * as $api$comments$_id_$restore from './routes/api/comments/[id]/restore.ts'
import * as $api$events from './routes/api/events.ts'
import * as $api$export from './routes/api/export.ts'
import * as $api$import$index from './routes/api/import/index.ts'
import * as $api$import$_id_$undo from './routes/api/import/[id]/undo.ts'
import * as $api$lists$index from './routes/api/lists/index.ts'
import * as $api$lists$_id_$index from './routes/api/lists/[id]/index.ts'
import * as $api$lists$_id_$duplicate from './routes/api/lists/[id]/duplicate.ts'
import * as $api$lists$_id_$invites$index from './routes/api/lists/[id]/invites/index.ts'
import * as $api$lists$_id_$invites$_inviteId_ from './routes/api/lists/[id]/invites/[inviteId].ts'
import * as $api$lists$_id_$members$index from './routes/api/lists/[id]/members/index.ts'
import * as $api$lists$_id_$members$_userId_ from './routes/api/lists/[id]/members/[userId].ts'
import * as $api$lists$_id_$restore from './routes/api/lists/[id]/restore.ts'
import * as $api$lists$_id_$scoreboard from './routes/api/lists/[id]/scoreboard.ts'
import * as $api$lists$_id_$sections from './routes/api/lists/[id]/sections.ts'
import * as $api$lists$_id_$todos from './routes/api/lists/[id]/todos.ts'
import * as $api$me from './routes/api/me.ts'
import * as $api$offline$index from './routes/api/offline/index.ts'
import * as $api$offline$account from './routes/api/offline/account.ts'
import * as $api$offline$changes from './routes/api/offline/changes.ts'
import * as $api$offline$lists$_id_$index from './routes/api/offline/lists/[id]/index.ts'
import * as $api$offline$lists$_id_$delta from './routes/api/offline/lists/[id]/delta.ts'
import * as $api$offline$lists$_id_$fill from './routes/api/offline/lists/[id]/fill.ts'
import * as $api$offline$lists$_id_$whole from './routes/api/offline/lists/[id]/whole.ts'
import * as $api$openapi_json from './routes/api/openapi.json.ts'
import * as $api$push$key from './routes/api/push/key.ts'
import * as $api$push$renew from './routes/api/push/renew.ts'
import * as $api$searches$index from './routes/api/searches/index.ts'
import * as $api$searches$_id_$index from './routes/api/searches/[id]/index.ts'
import * as $api$searches$_id_$restore from './routes/api/searches/[id]/restore.ts'
import * as $api$searches$_id_$todos from './routes/api/searches/[id]/todos.ts'
import * as $api$sections$_id_$index from './routes/api/sections/[id]/index.ts'
import * as $api$sections$_id_$restore from './routes/api/sections/[id]/restore.ts'
import * as $api$tags$index from './routes/api/tags/index.ts'
import * as $api$tags$_name_ from './routes/api/tags/[name].ts'
import * as $api$todos$index from './routes/api/todos/index.ts'
import * as $api$todos$bulk from './routes/api/todos/bulk.ts'
import * as $api$todos$_id_$index from './routes/api/todos/[id]/index.ts'
import * as $api$todos$_id_$activity from './routes/api/todos/[id]/activity.ts'
import * as $api$todos$_id_$attachments from './routes/api/todos/[id]/attachments.ts'
import * as $api$todos$_id_$comments from './routes/api/todos/[id]/comments.ts'
import * as $api$todos$_id_$complete from './routes/api/todos/[id]/complete.ts'
import * as $api$todos$_id_$duplicate from './routes/api/todos/[id]/duplicate.ts'
import * as $api$todos$_id_$move from './routes/api/todos/[id]/move.ts'
import * as $api$todos$_id_$reopen from './routes/api/todos/[id]/reopen.ts'
import * as $api$todos$_id_$restore from './routes/api/todos/[id]/restore.ts'
import * as $api$todos$_id_$snooze from './routes/api/todos/[id]/snooze.ts'
import * as $api$trash from './routes/api/trash.ts'
import * as $api$undo$_id_ from './routes/api/undo/[id].ts'
import * as $api$users$index from './routes/api/users/index.ts'
import * as $api$users$_id_ from './routes/api/users/[id].ts'
import * as $api$ws from './routes/api/ws.ts'
import * as $assets$____path_ from './routes/assets/[...path].ts'
import * as $assigned from './routes/assigned.ts'
import * as $attachments$_id_$delete from './routes/attachments/[id]/delete.ts'
import * as $attachments$_id_$restore from './routes/attachments/[id]/restore.ts'
import * as $buttons$_token_ from './routes/buttons/[token].ts'
import * as $comments$_id_$index from './routes/comments/[id]/index.tsx'
import * as $comments$_id_$delete from './routes/comments/[id]/delete.ts'
import * as $comments$_id_$restore from './routes/comments/[id]/restore.ts'
import * as $dav$index from './routes/dav/index.ts'
import * as $dav$____path_ from './routes/dav/[...path].ts'
import * as $events from './routes/events.tsx'
import * as $feeds$_token_ from './routes/feeds/[token].ts'
import * as $health from './routes/health.ts'
import * as $invites$_token_ from './routes/invites/[token].tsx'
import * as $jobs$_id_ from './routes/jobs/[id].tsx'
import * as $lists$index from './routes/lists/index.tsx'
import * as $lists$new from './routes/lists/new.ts'
import * as $lists$_id_$index from './routes/lists/[id]/index.ts'
import * as $lists$_id_$clear_completed from './routes/lists/[id]/clear-completed.ts'
import * as $lists$_id_$complete_all from './routes/lists/[id]/complete-all.ts'
import * as $lists$_id_$delete from './routes/lists/[id]/delete.ts'
import * as $lists$_id_$duplicate from './routes/lists/[id]/duplicate.ts'
import * as $lists$_id_$invites$_inviteId_$revoke from './routes/lists/[id]/invites/[inviteId]/revoke.ts'
import * as $lists$_id_$layout from './routes/lists/[id]/layout.ts'
import * as $lists$_id_$members$_userId_$remove from './routes/lists/[id]/members/[userId]/remove.ts'
import * as $lists$_id_$members$_userId_$role from './routes/lists/[id]/members/[userId]/role.ts'
import * as $lists$_id_$move from './routes/lists/[id]/move.ts'
import * as $lists$_id_$mute from './routes/lists/[id]/mute.ts'
import * as $lists$_id_$rename from './routes/lists/[id]/rename.ts'
import * as $lists$_id_$reopen_all from './routes/lists/[id]/reopen-all.ts'
import * as $lists$_id_$restore from './routes/lists/[id]/restore.ts'
import * as $lists$_id_$scoreboard from './routes/lists/[id]/scoreboard.tsx'
import * as $lists$_id_$sections from './routes/lists/[id]/sections.ts'
import * as $lists$_id_$share from './routes/lists/[id]/share.tsx'
import * as $lists$_id_$sort from './routes/lists/[id]/sort.ts'
import * as $logbook from './routes/logbook.tsx'
import * as $login$index from './routes/login/index.tsx'
import * as $login$oidc$index from './routes/login/oidc/index.ts'
import * as $login$oidc$callback from './routes/login/oidc/callback.ts'
import * as $logout from './routes/logout.ts'
import * as $mail$confirm$_token_ from './routes/mail/confirm/[token].tsx'
import * as $mail$stop$_token_ from './routes/mail/stop/[token].tsx'
import * as $manifest_webmanifest from './routes/manifest.webmanifest.ts'
import * as $metrics from './routes/metrics.ts'
import * as $reset$_token_ from './routes/reset/[token].tsx'
import * as $search from './routes/search.ts'
import * as $searches$new from './routes/searches/new.ts'
import * as $searches$_id_$index from './routes/searches/[id]/index.ts'
import * as $searches$_id_$delete from './routes/searches/[id]/delete.ts'
import * as $searches$_id_$rename from './routes/searches/[id]/rename.ts'
import * as $searches$_id_$restore from './routes/searches/[id]/restore.ts'
import * as $sections$_id_$delete from './routes/sections/[id]/delete.ts'
import * as $sections$_id_$fold from './routes/sections/[id]/fold.ts'
import * as $sections$_id_$move from './routes/sections/[id]/move.ts'
import * as $sections$_id_$rename from './routes/sections/[id]/rename.ts'
import * as $sections$_id_$restore from './routes/sections/[id]/restore.ts'
import * as $settings$index from './routes/settings/index.tsx'
import * as $settings$channels$_id_$remove from './routes/settings/channels/[id]/remove.ts'
import * as $settings$channels$_id_$switch_on from './routes/settings/channels/[id]/switch-on.ts'
import * as $settings$channels$_id_$test from './routes/settings/channels/[id]/test.ts'
import * as $settings$connect from './routes/settings/connect.tsx'
import * as $settings$credentials$_id_$revoke from './routes/settings/credentials/[id]/revoke.ts'
import * as $settings$delete_account from './routes/settings/delete-account.tsx'
import * as $settings$devices from './routes/settings/devices.tsx'
import * as $settings$export from './routes/settings/export.ts'
import * as $settings$feeds from './routes/settings/feeds.tsx'
import * as $settings$guess from './routes/settings/guess.ts'
import * as $settings$import$index from './routes/settings/import/index.tsx'
import * as $settings$import$_id_$index from './routes/settings/import/[id]/index.tsx'
import * as $settings$import$_id_$answer from './routes/settings/import/[id]/answer.ts'
import * as $settings$import$_id_$cancel from './routes/settings/import/[id]/cancel.ts'
import * as $settings$import$_id_$undo from './routes/settings/import/[id]/undo.ts'
import * as $settings$notifications$index from './routes/settings/notifications/index.tsx'
import * as $settings$notifications$times from './routes/settings/notifications/times.ts'
import * as $settings$password from './routes/settings/password.tsx'
import * as $settings$time_zone from './routes/settings/time-zone.ts'
import * as $settings$tokens from './routes/settings/tokens.tsx'
import * as $settings$unlink from './routes/settings/unlink.ts'
import * as $setup from './routes/setup.tsx'
import * as $share from './routes/share.ts'
import * as $shortcuts from './routes/shortcuts.tsx'
import * as $signup from './routes/signup.tsx'
import * as $sw_js from './routes/sw.js.ts'
import * as $tags$_name_$index from './routes/tags/[name]/index.ts'
import * as $tags$_name_$delete from './routes/tags/[name]/delete.ts'
import * as $tags$_name_$rename from './routes/tags/[name]/rename.ts'
import * as $today$index from './routes/today/index.ts'
import * as $today$catch_up from './routes/today/catch-up.ts'
import * as $todos$index from './routes/todos/index.tsx'
import * as $todos$bulk from './routes/todos/bulk.ts'
import * as $todos$preview from './routes/todos/preview.tsx'
import * as $todos$_id_$index from './routes/todos/[id]/index.ts'
import * as $todos$_id_$activity from './routes/todos/[id]/activity.tsx'
import * as $todos$_id_$attachments from './routes/todos/[id]/attachments.ts'
import * as $todos$_id_$comments from './routes/todos/[id]/comments.tsx'
import * as $todos$_id_$complete from './routes/todos/[id]/complete.ts'
import * as $todos$_id_$delete from './routes/todos/[id]/delete.ts'
import * as $todos$_id_$duplicate from './routes/todos/[id]/duplicate.ts'
import * as $todos$_id_$move from './routes/todos/[id]/move.ts'
import * as $todos$_id_$options from './routes/todos/[id]/options.tsx'
import * as $todos$_id_$reminders from './routes/todos/[id]/reminders.ts'
import * as $todos$_id_$rename from './routes/todos/[id]/rename.tsx'
import * as $todos$_id_$reopen from './routes/todos/[id]/reopen.ts'
import * as $todos$_id_$reschedule from './routes/todos/[id]/reschedule.ts'
import * as $todos$_id_$restore from './routes/todos/[id]/restore.ts'
import * as $todos$_id_$snooze from './routes/todos/[id]/snooze.ts'
import * as $trash$index from './routes/trash/index.ts'
import * as $trash$empty from './routes/trash/empty.ts'
import * as $undo$_id_ from './routes/undo/[id].ts'
import * as $upcoming from './routes/upcoming.ts'
import type { Entry } from './http/routing/mount'

export const table: Entry[] = [
  { path: '/', routes: $index, middleware: [$_middleware] },
  { path: '/admin/users', routes: $admin$users$index, middleware: [$_middleware] },
  { path: '/admin/users/:id', routes: $admin$users$_id_$index, middleware: [$_middleware] },
  { path: '/admin/users/:id/reset', routes: $admin$users$_id_$reset, middleware: [$_middleware] },
  { path: '/api/attachments/:id', routes: $api$attachments$_id_$index, middleware: [$_middleware, $api$_middleware] },
  { path: '/api/attachments/:id/restore', routes: $api$attachments$_id_$restore, middleware: [$_middleware, $api$_middleware] },
  { path: '/api/channels', routes: $api$channels$index, middleware: [$_middleware, $api$_middleware] },
  { path: '/api/channels/:id', routes: $api$channels$_id_$index, middleware: [$_middleware, $api$_middleware] },
  { path: '/api/channels/:id/test', routes: $api$channels$_id_$test, middleware: [$_middleware, $api$_middleware] },
  { path: '/api/comments/:id', routes: $api$comments$_id_$index, middleware: [$_middleware, $api$_middleware] },
  { path: '/api/comments/:id/restore', routes: $api$comments$_id_$restore, middleware: [$_middleware, $api$_middleware] },
  { path: '/api/events', routes: $api$events, middleware: [$_middleware, $api$_middleware] },
  { path: '/api/export', routes: $api$export, middleware: [$_middleware, $api$_middleware] },
  { path: '/api/import', routes: $api$import$index, middleware: [$_middleware, $api$_middleware] },
  { path: '/api/import/:id/undo', routes: $api$import$_id_$undo, middleware: [$_middleware, $api$_middleware] },
  { path: '/api/lists', routes: $api$lists$index, middleware: [$_middleware, $api$_middleware] },
  { path: '/api/lists/:id', routes: $api$lists$_id_$index, middleware: [$_middleware, $api$_middleware] },
  { path: '/api/lists/:id/duplicate', routes: $api$lists$_id_$duplicate, middleware: [$_middleware, $api$_middleware] },
  { path: '/api/lists/:id/invites', routes: $api$lists$_id_$invites$index, middleware: [$_middleware, $api$_middleware] },
  { path: '/api/lists/:id/invites/:inviteId', routes: $api$lists$_id_$invites$_inviteId_, middleware: [$_middleware, $api$_middleware] },
  { path: '/api/lists/:id/members', routes: $api$lists$_id_$members$index, middleware: [$_middleware, $api$_middleware] },
  { path: '/api/lists/:id/members/:userId', routes: $api$lists$_id_$members$_userId_, middleware: [$_middleware, $api$_middleware] },
  { path: '/api/lists/:id/restore', routes: $api$lists$_id_$restore, middleware: [$_middleware, $api$_middleware] },
  { path: '/api/lists/:id/scoreboard', routes: $api$lists$_id_$scoreboard, middleware: [$_middleware, $api$_middleware] },
  { path: '/api/lists/:id/sections', routes: $api$lists$_id_$sections, middleware: [$_middleware, $api$_middleware] },
  { path: '/api/lists/:id/todos', routes: $api$lists$_id_$todos, middleware: [$_middleware, $api$_middleware] },
  { path: '/api/me', routes: $api$me, middleware: [$_middleware, $api$_middleware] },
  { path: '/api/offline', routes: $api$offline$index, middleware: [$_middleware, $api$_middleware, $api$offline$_middleware] },
  { path: '/api/offline/account', routes: $api$offline$account, middleware: [$_middleware, $api$_middleware, $api$offline$_middleware] },
  { path: '/api/offline/changes', routes: $api$offline$changes, middleware: [$_middleware, $api$_middleware, $api$offline$_middleware] },
  { path: '/api/offline/lists/:id', routes: $api$offline$lists$_id_$index, middleware: [$_middleware, $api$_middleware, $api$offline$_middleware] },
  { path: '/api/offline/lists/:id/delta', routes: $api$offline$lists$_id_$delta, middleware: [$_middleware, $api$_middleware, $api$offline$_middleware] },
  { path: '/api/offline/lists/:id/fill', routes: $api$offline$lists$_id_$fill, middleware: [$_middleware, $api$_middleware, $api$offline$_middleware] },
  { path: '/api/offline/lists/:id/whole', routes: $api$offline$lists$_id_$whole, middleware: [$_middleware, $api$_middleware, $api$offline$_middleware] },
  { path: '/api/openapi.json', routes: $api$openapi_json, middleware: [$_middleware, $api$_middleware] },
  { path: '/api/push/key', routes: $api$push$key, middleware: [$_middleware, $api$_middleware] },
  { path: '/api/push/renew', routes: $api$push$renew, middleware: [$_middleware, $api$_middleware] },
  { path: '/api/searches', routes: $api$searches$index, middleware: [$_middleware, $api$_middleware] },
  { path: '/api/searches/:id', routes: $api$searches$_id_$index, middleware: [$_middleware, $api$_middleware] },
  { path: '/api/searches/:id/restore', routes: $api$searches$_id_$restore, middleware: [$_middleware, $api$_middleware] },
  { path: '/api/searches/:id/todos', routes: $api$searches$_id_$todos, middleware: [$_middleware, $api$_middleware] },
  { path: '/api/sections/:id', routes: $api$sections$_id_$index, middleware: [$_middleware, $api$_middleware] },
  { path: '/api/sections/:id/restore', routes: $api$sections$_id_$restore, middleware: [$_middleware, $api$_middleware] },
  { path: '/api/tags', routes: $api$tags$index, middleware: [$_middleware, $api$_middleware] },
  { path: '/api/tags/:name', routes: $api$tags$_name_, middleware: [$_middleware, $api$_middleware] },
  { path: '/api/todos', routes: $api$todos$index, middleware: [$_middleware, $api$_middleware] },
  { path: '/api/todos/bulk', routes: $api$todos$bulk, middleware: [$_middleware, $api$_middleware] },
  { path: '/api/todos/:id', routes: $api$todos$_id_$index, middleware: [$_middleware, $api$_middleware] },
  { path: '/api/todos/:id/activity', routes: $api$todos$_id_$activity, middleware: [$_middleware, $api$_middleware] },
  { path: '/api/todos/:id/attachments', routes: $api$todos$_id_$attachments, middleware: [$_middleware, $api$_middleware] },
  { path: '/api/todos/:id/comments', routes: $api$todos$_id_$comments, middleware: [$_middleware, $api$_middleware] },
  { path: '/api/todos/:id/complete', routes: $api$todos$_id_$complete, middleware: [$_middleware, $api$_middleware] },
  { path: '/api/todos/:id/duplicate', routes: $api$todos$_id_$duplicate, middleware: [$_middleware, $api$_middleware] },
  { path: '/api/todos/:id/move', routes: $api$todos$_id_$move, middleware: [$_middleware, $api$_middleware] },
  { path: '/api/todos/:id/reopen', routes: $api$todos$_id_$reopen, middleware: [$_middleware, $api$_middleware] },
  { path: '/api/todos/:id/restore', routes: $api$todos$_id_$restore, middleware: [$_middleware, $api$_middleware] },
  { path: '/api/todos/:id/snooze', routes: $api$todos$_id_$snooze, middleware: [$_middleware, $api$_middleware] },
  { path: '/api/trash', routes: $api$trash, middleware: [$_middleware, $api$_middleware] },
  { path: '/api/undo/:id', routes: $api$undo$_id_, middleware: [$_middleware, $api$_middleware] },
  { path: '/api/users', routes: $api$users$index, middleware: [$_middleware, $api$_middleware] },
  { path: '/api/users/:id', routes: $api$users$_id_, middleware: [$_middleware, $api$_middleware] },
  { path: '/api/ws', routes: $api$ws, middleware: [$_middleware, $api$_middleware] },
  { path: '/assets/*path', routes: $assets$____path_, middleware: [$_middleware] },
  { path: '/assigned', routes: $assigned, middleware: [$_middleware] },
  { path: '/attachments/:id/delete', routes: $attachments$_id_$delete, middleware: [$_middleware] },
  { path: '/attachments/:id/restore', routes: $attachments$_id_$restore, middleware: [$_middleware] },
  { path: '/buttons/:token', routes: $buttons$_token_, middleware: [$_middleware] },
  { path: '/comments/:id', routes: $comments$_id_$index, middleware: [$_middleware] },
  { path: '/comments/:id/delete', routes: $comments$_id_$delete, middleware: [$_middleware] },
  { path: '/comments/:id/restore', routes: $comments$_id_$restore, middleware: [$_middleware] },
  { path: '/dav', routes: $dav$index, middleware: [$_middleware, $dav$_middleware] },
  { path: '/dav/*path', routes: $dav$____path_, middleware: [$_middleware, $dav$_middleware] },
  { path: '/events', routes: $events, middleware: [$_middleware] },
  { path: '/feeds/:token', routes: $feeds$_token_, middleware: [$_middleware] },
  { path: '/health', routes: $health, middleware: [$_middleware] },
  { path: '/invites/:token', routes: $invites$_token_, middleware: [$_middleware] },
  { path: '/jobs/:id', routes: $jobs$_id_, middleware: [$_middleware] },
  { path: '/lists', routes: $lists$index, middleware: [$_middleware] },
  { path: '/lists/new', routes: $lists$new, middleware: [$_middleware] },
  { path: '/lists/:id', routes: $lists$_id_$index, middleware: [$_middleware] },
  { path: '/lists/:id/clear-completed', routes: $lists$_id_$clear_completed, middleware: [$_middleware] },
  { path: '/lists/:id/complete-all', routes: $lists$_id_$complete_all, middleware: [$_middleware] },
  { path: '/lists/:id/delete', routes: $lists$_id_$delete, middleware: [$_middleware] },
  { path: '/lists/:id/duplicate', routes: $lists$_id_$duplicate, middleware: [$_middleware] },
  { path: '/lists/:id/invites/:inviteId/revoke', routes: $lists$_id_$invites$_inviteId_$revoke, middleware: [$_middleware] },
  { path: '/lists/:id/layout', routes: $lists$_id_$layout, middleware: [$_middleware] },
  { path: '/lists/:id/members/:userId/remove', routes: $lists$_id_$members$_userId_$remove, middleware: [$_middleware] },
  { path: '/lists/:id/members/:userId/role', routes: $lists$_id_$members$_userId_$role, middleware: [$_middleware] },
  { path: '/lists/:id/move', routes: $lists$_id_$move, middleware: [$_middleware] },
  { path: '/lists/:id/mute', routes: $lists$_id_$mute, middleware: [$_middleware] },
  { path: '/lists/:id/rename', routes: $lists$_id_$rename, middleware: [$_middleware] },
  { path: '/lists/:id/reopen-all', routes: $lists$_id_$reopen_all, middleware: [$_middleware] },
  { path: '/lists/:id/restore', routes: $lists$_id_$restore, middleware: [$_middleware] },
  { path: '/lists/:id/scoreboard', routes: $lists$_id_$scoreboard, middleware: [$_middleware] },
  { path: '/lists/:id/sections', routes: $lists$_id_$sections, middleware: [$_middleware] },
  { path: '/lists/:id/share', routes: $lists$_id_$share, middleware: [$_middleware] },
  { path: '/lists/:id/sort', routes: $lists$_id_$sort, middleware: [$_middleware] },
  { path: '/logbook', routes: $logbook, middleware: [$_middleware] },
  { path: '/login', routes: $login$index, middleware: [$_middleware] },
  { path: '/login/oidc', routes: $login$oidc$index, middleware: [$_middleware] },
  { path: '/login/oidc/callback', routes: $login$oidc$callback, middleware: [$_middleware] },
  { path: '/logout', routes: $logout, middleware: [$_middleware] },
  { path: '/mail/confirm/:token', routes: $mail$confirm$_token_, middleware: [$_middleware, $mail$_middleware] },
  { path: '/mail/stop/:token', routes: $mail$stop$_token_, middleware: [$_middleware, $mail$_middleware] },
  { path: '/manifest.webmanifest', routes: $manifest_webmanifest, middleware: [$_middleware] },
  { path: '/metrics', routes: $metrics, middleware: [$_middleware] },
  { path: '/reset/:token', routes: $reset$_token_, middleware: [$_middleware] },
  { path: '/search', routes: $search, middleware: [$_middleware] },
  { path: '/searches/new', routes: $searches$new, middleware: [$_middleware] },
  { path: '/searches/:id', routes: $searches$_id_$index, middleware: [$_middleware] },
  { path: '/searches/:id/delete', routes: $searches$_id_$delete, middleware: [$_middleware] },
  { path: '/searches/:id/rename', routes: $searches$_id_$rename, middleware: [$_middleware] },
  { path: '/searches/:id/restore', routes: $searches$_id_$restore, middleware: [$_middleware] },
  { path: '/sections/:id/delete', routes: $sections$_id_$delete, middleware: [$_middleware] },
  { path: '/sections/:id/fold', routes: $sections$_id_$fold, middleware: [$_middleware] },
  { path: '/sections/:id/move', routes: $sections$_id_$move, middleware: [$_middleware] },
  { path: '/sections/:id/rename', routes: $sections$_id_$rename, middleware: [$_middleware] },
  { path: '/sections/:id/restore', routes: $sections$_id_$restore, middleware: [$_middleware] },
  { path: '/settings', routes: $settings$index, middleware: [$_middleware] },
  { path: '/settings/channels/:id/remove', routes: $settings$channels$_id_$remove, middleware: [$_middleware] },
  { path: '/settings/channels/:id/switch-on', routes: $settings$channels$_id_$switch_on, middleware: [$_middleware] },
  { path: '/settings/channels/:id/test', routes: $settings$channels$_id_$test, middleware: [$_middleware] },
  { path: '/settings/connect', routes: $settings$connect, middleware: [$_middleware] },
  { path: '/settings/credentials/:id/revoke', routes: $settings$credentials$_id_$revoke, middleware: [$_middleware] },
  { path: '/settings/delete-account', routes: $settings$delete_account, middleware: [$_middleware] },
  { path: '/settings/devices', routes: $settings$devices, middleware: [$_middleware] },
  { path: '/settings/export', routes: $settings$export, middleware: [$_middleware] },
  { path: '/settings/feeds', routes: $settings$feeds, middleware: [$_middleware] },
  { path: '/settings/guess', routes: $settings$guess, middleware: [$_middleware] },
  { path: '/settings/import', routes: $settings$import$index, middleware: [$_middleware] },
  { path: '/settings/import/:id', routes: $settings$import$_id_$index, middleware: [$_middleware] },
  { path: '/settings/import/:id/answer', routes: $settings$import$_id_$answer, middleware: [$_middleware] },
  { path: '/settings/import/:id/cancel', routes: $settings$import$_id_$cancel, middleware: [$_middleware] },
  { path: '/settings/import/:id/undo', routes: $settings$import$_id_$undo, middleware: [$_middleware] },
  { path: '/settings/notifications', routes: $settings$notifications$index, middleware: [$_middleware] },
  { path: '/settings/notifications/times', routes: $settings$notifications$times, middleware: [$_middleware] },
  { path: '/settings/password', routes: $settings$password, middleware: [$_middleware] },
  { path: '/settings/time-zone', routes: $settings$time_zone, middleware: [$_middleware] },
  { path: '/settings/tokens', routes: $settings$tokens, middleware: [$_middleware] },
  { path: '/settings/unlink', routes: $settings$unlink, middleware: [$_middleware] },
  { path: '/setup', routes: $setup, middleware: [$_middleware] },
  { path: '/share', routes: $share, middleware: [$_middleware] },
  { path: '/shortcuts', routes: $shortcuts, middleware: [$_middleware] },
  { path: '/signup', routes: $signup, middleware: [$_middleware] },
  { path: '/sw.js', routes: $sw_js, middleware: [$_middleware] },
  { path: '/tags/:name', routes: $tags$_name_$index, middleware: [$_middleware] },
  { path: '/tags/:name/delete', routes: $tags$_name_$delete, middleware: [$_middleware] },
  { path: '/tags/:name/rename', routes: $tags$_name_$rename, middleware: [$_middleware] },
  { path: '/today', routes: $today$index, middleware: [$_middleware] },
  { path: '/today/catch-up', routes: $today$catch_up, middleware: [$_middleware] },
  { path: '/todos', routes: $todos$index, middleware: [$_middleware] },
  { path: '/todos/bulk', routes: $todos$bulk, middleware: [$_middleware] },
  { path: '/todos/preview', routes: $todos$preview, middleware: [$_middleware] },
  { path: '/todos/:id', routes: $todos$_id_$index, middleware: [$_middleware] },
  { path: '/todos/:id/activity', routes: $todos$_id_$activity, middleware: [$_middleware] },
  { path: '/todos/:id/attachments', routes: $todos$_id_$attachments, middleware: [$_middleware] },
  { path: '/todos/:id/comments', routes: $todos$_id_$comments, middleware: [$_middleware] },
  { path: '/todos/:id/complete', routes: $todos$_id_$complete, middleware: [$_middleware] },
  { path: '/todos/:id/delete', routes: $todos$_id_$delete, middleware: [$_middleware] },
  { path: '/todos/:id/duplicate', routes: $todos$_id_$duplicate, middleware: [$_middleware] },
  { path: '/todos/:id/move', routes: $todos$_id_$move, middleware: [$_middleware] },
  { path: '/todos/:id/options', routes: $todos$_id_$options, middleware: [$_middleware] },
  { path: '/todos/:id/reminders', routes: $todos$_id_$reminders, middleware: [$_middleware] },
  { path: '/todos/:id/rename', routes: $todos$_id_$rename, middleware: [$_middleware] },
  { path: '/todos/:id/reopen', routes: $todos$_id_$reopen, middleware: [$_middleware] },
  { path: '/todos/:id/reschedule', routes: $todos$_id_$reschedule, middleware: [$_middleware] },
  { path: '/todos/:id/restore', routes: $todos$_id_$restore, middleware: [$_middleware] },
  { path: '/todos/:id/snooze', routes: $todos$_id_$snooze, middleware: [$_middleware] },
  { path: '/trash', routes: $trash$index, middleware: [$_middleware] },
  { path: '/trash/empty', routes: $trash$empty, middleware: [$_middleware] },
  { path: '/undo/:id', routes: $undo$_id_, middleware: [$_middleware] },
  { path: '/upcoming', routes: $upcoming, middleware: [$_middleware] },
]
