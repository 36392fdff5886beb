import { getRequestListener, type HttpBindings } from '@hono/node-server'
import { ensureSomeone } from './accounts/users'
import { apiTodo } from './api/serializers'
import { createApp } from './app'
import type { Config } from './config'
import type { Database } from './db/database'
import { openDatabase } from './db/open'
import { Assets } from './http/assets'
import type { Services } from './http/context'
import { PageCache } from './http/page-cache'
import { listRoutes } from './http/routing/mount'
import { listen } from './http/server'
import { Hub } from './live/hub'
import { createLog } from './log'
import { Courier } from './notifications/delivery/courier'
import { type Notifier, startNotifier } from './notifications/loop'
import { startHousekeeping } from './operations/housekeeping'
import { createMetrics } from './operations/metrics'
import { table } from './routes.gen'
import { watchImports } from './transfer/import/recovery'

export interface Running {
  port: number
  db: Database
  notifier: Notifier
  /** Ends the streams, answers the requests in flight, waits for housekeeping, and closes the database. */
  stop(): Promise<void>
}

/** The one place where the services are put together. Tests bring their own clock and log. */
export async function startServer(
  config: Config,
  given: Partial<Pick<Services, 'clock' | 'log' | 'pages'>> = {},
): Promise<Running> {
  const { clock = () => new Date(), log = createLog(config.logLevel), pages = new PageCache() } = given
  const assets = new Assets()
  const metrics = config.metricsToken ? await createMetrics() : undefined
  const db = await openDatabase(config.databaseUrl, {
    onNotice: (message) => log.warn(message),
    onCommit: metrics?.countCommit,
  })
  const hub = new Hub(db, clock, (error) => log.warn({ error }, 'live updates were interrupted'))
  const services: Services = {
    config,
    db,
    clock,
    log,
    metrics,
    hub,
    courier: new Courier({ config, db, clock, log, metrics, apiTodo }),
    assets,
    pages,
    routes: listRoutes(table),
  }

  const app = createApp()
  // This server speaks only HTTP/1, which the adapter's type cannot know.
  const listener = getRequestListener((request, node) =>
    app.fetch(request, Object.assign(node as HttpBindings, services)),
  )
  const imports = await watchImports(db, clock, log)
  try {
    await ensureSomeone(db, clock())
    const { port, close } = await listen(listener, config.host, config.port)
    const housekeeping = startHousekeeping(services)
    const notifier = startNotifier(services)
    return {
      port,
      db,
      notifier,
      async stop() {
        hub.close()
        imports.stop()
        await Promise.all([close(), housekeeping.stop(), notifier.stop()])
        await db.close()
      },
    }
  } catch (error) {
    hub.close()
    imports.stop()
    await db.close()
    throw error
  }
}
