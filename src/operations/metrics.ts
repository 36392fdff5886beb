export interface Metrics {
  /** `route` is a pattern, so the number of series is bounded and none holds what a user typed. */
  countRequest(labels: { method: string; route: string; status: number }, seconds: number): void
  countCommit(jobs: number): void
  /** `seconds` is how long the try took. */
  countDelivery(labels: { kind: string; outcome: string }, seconds: number): void
  report(now: { openStreams: number; backupFailed: boolean }): Promise<{ text: string; type: string }>
}

const SECONDS = [0.001, 0.0025, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 10]

export async function createMetrics(): Promise<Metrics> {
  const { Counter, collectDefaultMetrics, exponentialBuckets, Gauge, Histogram, Registry } = await import(
    'prom-client'
  )
  const register = new Registry()
  const registers = [register]
  collectDefaultMetrics({ register })

  const requests = new Counter({
    name: 'tickbox_http_requests_total',
    help: 'Requests answered',
    labelNames: ['method', 'route', 'status'],
    registers,
  })
  const latency = new Histogram({
    name: 'tickbox_http_request_duration_seconds',
    help: 'Time until the answer begins',
    labelNames: ['method', 'route'],
    buckets: SECONDS,
    registers,
  })
  const streams = new Gauge({
    name: 'tickbox_open_streams',
    help: 'Event streams and WebSockets that are open',
    registers,
  })
  const backup = new Gauge({
    name: 'tickbox_backup_failed',
    help: '1 from a failed backup until one succeeds',
    registers,
  })
  const batches = new Histogram({
    name: 'tickbox_write_batch_size',
    help: 'Writes in each commit',
    buckets: exponentialBuckets(1, 2, 9),
    registers,
  })
  const deliveries = new Counter({
    name: 'tickbox_deliveries_total',
    help: 'Tries to deliver a notification',
    labelNames: ['kind', 'outcome'],
    registers,
  })
  const deliveryTime = new Histogram({
    name: 'tickbox_delivery_duration_seconds',
    help: 'Time that a try took',
    labelNames: ['kind'],
    buckets: SECONDS,
    registers,
  })

  return {
    countRequest({ method, route, status }, seconds) {
      requests.inc({ method, route, status })
      latency.observe({ method, route }, seconds)
    },
    countCommit: (jobs) => batches.observe(jobs),
    countDelivery({ kind, outcome }, seconds) {
      deliveries.inc({ kind, outcome })
      deliveryTime.observe({ kind }, seconds)
    },
    async report({ openStreams, backupFailed }) {
      backup.set(Number(backupFailed))
      streams.set(openStreams)
      return { text: await register.metrics(), type: register.contentType }
    },
  }
}
