import * as z from 'zod'
import { ApiError } from '@/model/api-schemas'
import type { Described, Spec } from '@/routing/spec'

type Json = Record<string, unknown>

/** The OpenAPI document, made from the schemas that the routes validate with. */
export function openApi(routes: Described[], origin: string, version: string): Json {
  const paths: Record<string, Json> = {}
  for (const { path, method, spec } of routes.filter(({ path }) => path.startsWith('/api/'))) {
    const template = path.replace(/[:*](\w+)/g, '{$1}')
    const operationId = `${method.toLowerCase()}${path.slice('/api'.length).replace(/\W+(\w)/g, (_, letter) => letter.toUpperCase())}`
    paths[template] = { ...paths[template], [method.toLowerCase()]: { operationId, ...operation(spec) } }
  }
  const securitySchemes = {
    bearer: { type: 'http', scheme: 'bearer' },
    apiKey: { type: 'apiKey', in: 'header', name: 'X-API-Key' },
    cookie: { type: 'apiKey', in: 'cookie', name: 'tickbox_session' },
  }
  return {
    openapi: '3.1.0',
    info: { title: 'Tickbox', version, license: { name: 'MIT', identifier: 'MIT' } },
    servers: [{ url: origin }],
    security: Object.keys(securitySchemes).map((name) => ({ [name]: [] })),
    paths,
    components: { securitySchemes },
  }
}

function operation({ summary, access, params, query, body, upload, returns = {} }: Spec): Json {
  const answers = Object.entries(returns).map(([status, answer]) => [status, response('Success', answer)])
  return {
    summary,
    ...(access === 'visitor' && { security: [] }),
    parameters: [...parameters(params, 'path'), ...parameters(query, 'query')],
    ...(body && {
      requestBody: { required: true, content: { 'application/json': { schema: schemaOf(body, 'input') } } },
    }),
    ...(upload && { requestBody: { required: true, content: { 'application/octet-stream': {} } } }),
    responses: { ...Object.fromEntries(answers), default: response('A refusal, with its cause', ApiError) },
  }
}

function response(description: string, answer: z.ZodType | string | null): Json {
  if (answer === null) return { description }
  const content =
    typeof answer === 'string'
      ? { [answer]: {} }
      : { 'application/json': { schema: schemaOf(answer, 'output') } }
  return { description, content }
}

function parameters(object: z.ZodType | undefined, place: 'path' | 'query'): Json[] {
  const { properties = {}, required = [] } = object ? schemaOf(object, 'input') : {}
  return Object.entries(properties).map(([name, schema]) => ({
    name,
    in: place,
    required: required.includes(name),
    schema,
  }))
}

function schemaOf(schema: z.ZodType, io: 'input' | 'output'): z.core.JSONSchema.BaseSchema {
  const { $schema: _dialect, ...json } = z.toJSONSchema(schema, { io, unrepresentable: 'any' })
  return json
}
