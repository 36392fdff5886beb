import * as z from 'zod'
import { UPLOAD_BYTES, uploadOf } from '@/http/request/upload'
import { sendJson } from '@/http/response/send'
import { route } from '@/http/routing/route'
import { Id } from '@/model/schemas/fields'
import { AnswerFields } from '@/model/schemas/transfer'
import { FORMAT_NAMES } from '@/model/transfer/formats'
import { describeWarning } from '@/model/transfer/warnings'
import { importFile, previewImport } from '@/transfer/import/import'

const Options = AnswerFields.extend({
  filename: z.string().optional().meta({ description: 'Names the list, for a Todoist CSV' }),
  dryRun: z
    .stringbool({ truthy: ['true', '1', 'yes', ''] })
    .optional()
    .meta({ type: 'boolean', description: 'Only report what would be imported' }),
})

const Imported = z.object({
  id: Id.nullable().meta({ description: 'For undoing it. Null if nothing changed' }),
  format: z.enum(Object.keys(FORMAT_NAMES)),
  imported: z.int(),
  skipped: z.int().meta({ description: 'Duplicates, and entries that were deleted or empty' }),
  duplicates: z.int(),
  newLists: z.int(),
  warnings: z.array(z.string()),
})

export const POST = route(
  {
    surface: 'api',
    summary: 'Import a file of todos: all or none',
    upload: UPLOAD_BYTES,
    stream: true,
    query: Options,
    returns: { 200: Imported },
  },
  async (c, { actor, query: { filename, dryRun, ...answers } }) => {
    const upload = { ...(await uploadOf(c, filename)), quota: c.env.config.attachmentQuota }
    const { id, summary } = dryRun
      ? { id: null, summary: await previewImport(actor, upload, answers) }
      : await importFile(actor, upload, answers)
    const { format, imported, duplicates, leftOut, newLists } = summary
    const warnings = summary.warnings.map(describeWarning)
    return sendJson(c, {
      id,
      format,
      imported,
      skipped: duplicates + leftOut,
      duplicates,
      newLists,
      warnings,
    })
  },
)
