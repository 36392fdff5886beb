import { inspectSettings, type Variables } from '@/config'
import { cannot } from '@/db/failures'
import { checkBackups } from './backups'
import { checkDatabase } from './database'
import { type Finding, ok, problem, warning } from './finding'
import { doubtsAbout, unknownNames } from './settings'

/** Findings under their headings. It only reads, and contacts nothing but the database. */
export async function examine(
  variables: Variables,
  namesInEnvFile: string[],
  now: Date,
): Promise<Record<string, Finding[]>> {
  const { config, mistakes } = inspectSettings(variables)
  const doubts = [...doubtsAbout(config, variables), ...unknownNames(namesInEnvFile)]
  const settings = [...mistakes.map(problem), ...doubts.map(warning)]
  return {
    Settings: settings.length > 0 ? settings : [ok('They are valid, and fit together.')],
    Database: await collect(checkDatabase(config.databaseUrl), 'check the database'),
    Backups: await collect(checkBackups(config, now), 'check the backups'),
  }
}

/** A check that cannot go on is itself a finding, and stops no other. */
async function collect(
  check: AsyncIterable<Finding> | Iterable<Finding>,
  action: string,
): Promise<Finding[]> {
  const findings: Finding[] = []
  try {
    for await (const finding of check) findings.push(finding)
  } catch (error) {
    findings.push(problem(cannot(action, error).message))
  }
  return findings
}
