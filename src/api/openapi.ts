import * as z from 'zod'
import type { ResponseSpec, RouteInfo, Spec } from '@/http/routing/spec'
import { ApiError, ApiEvent, ApiList, ApiTodo } from '@/model/schemas/api'

type Json = Record<string, unknown>

const IF_MATCH = {
  name: 'If-Match',
  in: 'header',
  required: false,
  description: 'The ETag that you last saw. If the todo has changed since, nothing is written',
  schema: { type: 'string' },
}

const FILE = { type: 'string', format: 'binary' }
const UPLOAD = {
  'multipart/form-data': { schema: { type: 'object', properties: { file: FILE }, required: ['file'] } },
  'application/octet-stream': { schema: FILE },
}

/** The OpenAPI document, made from the schemas that the routes validate with. */
export function openApi(routes: RouteInfo[], origin: string, version: string): Json {
  const paths: Record<string, Json> = {}
  for (const { path, method, spec } of routes.filter(({ spec }) => spec.surface === 'api')) {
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
    components: { securitySchemes, schemas: { Event: schemaOf(ApiEvent, 'output') } },
  }
}

function operation(spec: Spec): Json {
  const { summary, access, params, query, body, upload, conditional } = spec
  return {
    summary,
    ...(access === 'visitor' && { security: [] }),
    parameters: [
      ...parameters(params, 'path'),
      ...parameters(query, 'query'),
      ...(conditional ? [IF_MATCH] : []),
    ],
    ...(body && {
      requestBody: { required: true, content: { 'application/json': { schema: schemaOf(body, 'input') } } },
    }),
    ...(upload && { requestBody: { required: true, content: UPLOAD } }),
    responses: responses(spec),
  }
}

function responses({ query, conditional, returns = {} }: Spec): Json {
  const isPaged = parameters(query, 'query').some(({ name }) => name === 'after')
  const successes = Object.entries(returns).map(([status, answer]) => {
    const isCreated = status === '201' && (answer === ApiTodo || answer === ApiList)
    const headers = {
      ...(answer === ApiTodo && { ETag: textHeader('The todo’s version, to send as If-Match') }),
      ...(isCreated && { Location: textHeader('The address of what was created') }),
      ...(isPaged && { Link: textHeader('The next page, if there is one, as rel="next"') }),
    }
    return [status, { ...response('Success', answer), headers }]
  })
  return {
    ...Object.fromEntries(successes),
    ...(conditional && { 412: response('The todo has changed since the version in If-Match', ApiError) }),
    default: response('A refusal, with its cause', ApiError),
  }
}

const textHeader = (description: string): Json => ({ description, schema: { type: 'string' } })

function response(description: string, answer: ResponseSpec): Json {
  if (answer === null) return { description }
  const content =
    answer instanceof z.ZodType
      ? { 'application/json': { schema: schemaOf(answer, 'output') } }
      : Object.fromEntries([answer].flat().map((mediaType) => [mediaType.replace(/;.*/, ''), {}]))
  return { description, content }
}

function parameters(object: z.ZodType | undefined, location: 'path' | 'query'): Json[] {
  const { properties = {}, required = [] } = object ? schemaOf(object, 'input') : {}
  return Object.entries(properties).map(([name, schema]) => ({
    name,
    in: location,
    required: required.includes(name),
    schema,
  }))
}

function schemaOf(schema: z.ZodType, io: 'input' | 'output'): z.core.JSONSchema.BaseSchema {
  const { $schema: _dialect, ...json } = z.toJSONSchema(schema, { io, unrepresentable: 'any' })
  return json
}
