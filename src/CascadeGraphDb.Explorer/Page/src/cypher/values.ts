import type { QueryAnswer } from '../api'

export interface GraphNode {
  elementId: string
  labels: string[]
  properties: Record<string, unknown>
}

export interface Relationship {
  elementId: string
  type: string
  startNodeElementId: string
  endNodeElementId: string
}

const has = (value: unknown, ...keys: string[]): boolean =>
  typeof value === 'object' && value !== null && keys.every((key) => key in value)

export const isNode = (value: unknown): value is GraphNode =>
  has(value, 'elementId', 'properties') && Array.isArray((value as GraphNode).labels)

export const isRelationship = (value: unknown): value is Relationship =>
  has(value, 'elementId', 'type', 'startNodeElementId', 'endNodeElementId')

/** A value as the table shows it. */
export function shown(value: unknown): string {
  if (isNode(value)) return `(:${value.labels.join(':')} ${shown(value.properties)})`
  if (isRelationship(value)) return `[:${value.type}]`
  if (Array.isArray(value)) return `[${value.map(shown).join(', ')}]`
  if (typeof value === 'number' && !Number.isSafeInteger(value)) return `${Number(value.toPrecision(6))}`
  if (typeof value !== 'object' || value === null) return String(value)
  return `{${Object.entries(value).map(([key, entry]) => `${key}: ${shown(entry)}`).join(', ')}}`
}

/** As in the result tables, text that a spreadsheet would take for a formula gets an apostrophe before it. */
function cellOf(value: unknown): string {
  const text = value === null ? '' : typeof value === 'string' ? value : JSON.stringify(value)
  const isFormula = /^'*([\t\r]|\s*[=@+-])/.test(text) && !/^'*\s*[+-](\d*\.?\d+(e[+-]?\d+)?)?$/i.test(text)
  const safe = isFormula ? `'${text}` : text
  return /[",\r\n]/.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe
}

export const csvOf = ({ columns, rows }: Pick<QueryAnswer, 'columns' | 'rows'>): string =>
  [columns, ...rows].map((row) => `${row.map(cellOf).join(',')}\n`).join('')

/** The names of the parameters that a query uses, outside its comments and quotes. */
export function parametersIn(cypher: string): string[] {
  const tokens = cypher.matchAll(/\/\/.*|\/\*[^]*?\*\/|'(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*"|`[^`]*`|\$(\w+)/g)
  return [...new Set([...tokens].flatMap(([, name]) => name ?? []))]
}

/** A parameter is a number or a flag if it looks like one, unless it is an id, and so text. */
export function parameterOf(name: string, text: string): unknown {
  return !/id$/i.test(name) && /^(true|false|-?(0|[1-9]\d{0,14})(\.\d+)?)$/.test(text) ? JSON.parse(text) : text
}
