// Carries values between JSON and the engine, without losing the digits of a 64-bit integer.
'use strict'

const LONG_INTEGER = /[[,:]-?\d{16,}[,\]}]/
const STRING_OR_LONG_INTEGER = /"[^"\\]*(?:\\.[^"\\]*)*"|(?<=[[,:])-?\d{16,}(?=[,\]}])/g

function decode (json) {
  if (!LONG_INTEGER.test(json)) return JSON.parse(json)
  const marked = json.replace(STRING_OR_LONG_INTEGER, (token) => token[0] === '"' ? token : `{"\\u0000":"${token}"}`)
  return JSON.parse(marked, (_, value) => typeof value?.['\0'] === 'string' ? BigInt(value['\0']) : value)
}

// Nodes, relationships and paths take the shapes that Neo4j gives them.
function reshape (map) {
  if (Array.isArray(map._labels) && '_id' in map) {
    const { _id, _labels, ...properties } = map
    return { elementId: `n:${_id}`, labels: _labels, properties }
  }
  if ('_type' in map && '_source' in map && '_target' in map) {
    const { _id, _type, _source, _target, ...properties } = map
    const ends = { startNodeElementId: `n:${_source}`, endNodeElementId: `n:${_target}` }
    return { elementId: `e:${_id}`, ...ends, type: _type, properties }
  }
  return map
}

const isPath = ({ nodes, edges }) => Array.isArray(nodes) && nodes[0]?._labels && edges?.length === nodes.length - 1

// Most replies hold only what JSON spells rightly, and its own encoder is several times as fast.
function isPlain (value) {
  if (typeof value === 'number') return Math.abs(value) <= Number.MAX_SAFE_INTEGER
  if (Array.isArray(value)) return value.every(isPlain)
  return value === null || typeof value === 'string' || typeof value === 'boolean'
}

function encode (value = null) {
  if (isPlain(value)) return JSON.stringify(value)
  if (typeof value === 'bigint') return String(value)

  // An integer this large comes as a bigint, so this is a float, and must read as one.
  if (typeof value === 'number') return Number.isFinite(value) ? value.toExponential() : `"${value}"`

  // Only a time with no zone comes as a Date.
  if (value instanceof Date) return `"${value.toISOString().replace(/\.?0*Z$/, '')}"`
  if (Array.isArray(value) || ArrayBuffer.isView(value)) return `[${Array.from(value, encode).join()}]`
  if (isPath(value)) return encode(value.nodes.flatMap((node, at) => at ? [value.edges[at - 1], node] : [node]))
  return `{${Object.entries(reshape(value)).map(([key, entry]) => `${JSON.stringify(key)}:${encode(entry)}`).join()}}`
}

const rows = (fields, values, counters) => encode({ data: { fields, values }, counters })
const row = (named) => rows(Object.keys(named), [Object.values(named)])
const failure = (code, message = '') => encode({ errors: [{ code, message: message.toWellFormed() }] })

module.exports = { decode, failure, row, rows }
