import { HOME, PRINCIPALS, principalHref } from '@/caldav/addresses'
import type { Calendar } from '@/caldav/calendars'
import { fingerprintOf, homeToken } from '@/caldav/sync/home'
import { listToken } from '@/caldav/sync/tokens'
import { LIMITS } from '@/model/limits'
import { COLLATIONS } from '../reports/filter'
import { element, escaped, hrefElement } from '../xml/write'
import { type Asker, accessProperties } from './asker'
import type { Properties } from './selection'

const COLLECTION = element('d:collection')

const reports = (...names: string[]): string =>
  names.map((name) => element('d:supported-report', element('d:report', element(name)))).join('')

/** Some clients look for the home at whatever address they were given, so the root names it too. */
export function rootProperties(asker: Asker): Properties {
  return {
    ...accessProperties(asker),
    'd:resourcetype': () => COLLECTION,
    'd:principal-collection-set': () => hrefElement(PRINCIPALS),
    'd:supported-report-set': () => '',
    'c:calendar-home-set': () => hrefElement(HOME),
  }
}

export function principalProperties(asker: Asker): Properties {
  const { id, username } = asker.actor.user
  return {
    ...rootProperties(asker),
    'd:resourcetype': () => COLLECTION + element('d:principal'),
    'd:displayname': () => escaped(username ?? 'Tickbox'),
    'd:principal-URL': () => hrefElement(principalHref(id)),
    'c:calendar-user-address-set': () => hrefElement(principalHref(id)),
  }
}

export function homeProperties(asker: Asker, calendars: Calendar[]): Properties {
  return {
    ...rootProperties(asker),
    'd:displayname': () => 'Tickbox',
    'd:supported-report-set': () => reports('c:calendar-multiget', 'd:sync-collection'),
    'd:sync-token': () => homeToken(asker.epoch, calendars),
    // Apple's apps read here which kinds of calendar they may make.
    'c:supported-calendar-component-sets': () => element('c:supported-calendar-component-set', TODOS),
  }
}

const TODOS = '<c:comp name="VTODO"/>'

export function listProperties(asker: Asker, calendar: Calendar): Properties {
  const token = (): string => listToken(asker.epoch, calendar.id, { version: calendar.version })
  return {
    ...accessProperties(asker, calendar),
    'd:resourcetype': () => COLLECTION + element('c:calendar'),
    'd:displayname': () => escaped(calendar.name),
    'd:getetag': () => `"${fingerprintOf(calendar)}"`,
    'd:getcontenttype': () => 'httpd/unix-directory',
    'd:supported-report-set': () => reports('c:calendar-query', 'c:calendar-multiget', 'd:sync-collection'),
    'd:sync-token': token,
    'cs:getctag': token,
    'c:supported-calendar-component-set': () => TODOS,
    'c:supported-calendar-data': () => '<c:calendar-data content-type="text/calendar" version="2.0"/>',
    'c:supported-collation-set': () =>
      [...COLLATIONS.keys()].map((name) => element('c:supported-collation', name)).join(''),
    'c:max-resource-size': () => `${LIMITS.bodyBytes}`,
    'a:calendar-color': () => calendar.color ?? undefined,
    'a:calendar-order': () => `${calendar.order}`,
  }
}
