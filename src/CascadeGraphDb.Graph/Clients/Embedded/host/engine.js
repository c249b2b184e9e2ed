// The thread that has the graph open. It decodes one request and encodes another's reply while the engine's own
// threads run statements.
'use strict'
const { parentPort } = require('node:worker_threads')
const { attempt } = require('./address.js')
const { GraphFile } = require('./graph-file.js')
const { unsupportedHere } = require('./platform.js')
const { decode, failure, row, rows } = require('./values.js')

const WRITE_CONFLICT = /^Transaction error: GRAFEO-T001/
const READ_ONLY = '25G03'
const DISK_FAULT = /^(Database|Transaction) error.*(\(os error \d+\)|earlier commit did not complete)/

const utf8 = { decoder: new TextDecoder(), encoder: new TextEncoder() }
const wanted = new Set()
let graph

const countSchema = () =>
  Promise.all(['INDEXES', 'CONSTRAINTS'].map(async (kind) => (await graph.engine.executeCypher(`SHOW ${kind}`)).length))

async function countChanges (result, schemaBefore) {
  const { edgesCreated, edgesDeleted, ...counters } = result.counters
  const schema = schemaBefore ? await countSchema() : []
  for (const [index, count] of schema.entries()) {
    const change = count - schemaBefore[index]
    counters[['indexes', 'constraints'][index] + (change > 0 ? 'Added' : 'Removed')] = Math.abs(change)
  }
  return { ...counters, relationshipsCreated: edgesCreated, relationshipsDeleted: edgesDeleted }
}

function readRows (result, maxRows) {
  if (maxRows === null || result.length <= maxRows) return result.rows()
  const { columns } = result
  return Array.from({ length: maxRows + 1 }, (_, index) => result.get(index))
    .map((named) => columns.map((column) => named[column]))
}

// A write commits only if it is still wanted. One that is not trusted never does.
async function execute ({ ticket, statement, parameters, writes, rollsBack, maxRows, countsChanges, isSchema }) {
  const schemaBefore = countsChanges && isSchema && await countSchema()
  const values = decode(utf8.decoder.decode(parameters))
  const transaction = writes || rollsBack ? graph.engine.beginTransaction() : null
  try {
    const result = await (transaction ?? graph.engine).executeCypher(statement, values)
    if (!wanted.has(ticket)) return failure('cancelled')
    if (!rollsBack) transaction?.commit()
    const counters = countsChanges ? await countChanges(result, schemaBefore) : null
    return rows(result.columns, readRows(result, maxRows), counters)
  } finally {
    attempt(() => transaction?.isActive && transaction.rollback())
  }
}

// An engine that could not write stays that way, so it is spent: the next one may find room.
const orders = {
  open ({ file, salvage }) {
    try {
      graph = new GraphFile(file, salvage)
      return {}
    } catch (error) {
      const platform = !error.message.includes('GRAFEO-') && unsupportedHere()
      const reply = platform ? failure('no-build', platform) : failure(GraphFile.faultOf(error), error.message)
      return { failed: true, reply }
    }
  },
  async run (order) {
    try {
      return { reply: await execute(order) }
    } catch (error) {
      const { gqlStatus: code = '', message } = error
      if (WRITE_CONFLICT.test(message)) return { conflicted: true }
      if (code !== READ_ONLY && !DISK_FAULT.test(message)) return { reply: failure(code, message) }
      return { reply: failure('unwritable', graph.whyReadOnly ?? message), spent: true }
    }
  },
  backup: ({ to }) => ({ reply: report(() => graph.engine.save(to)) }),
  purge: () => ({ reply: report(() => graph.rewrite()), spent: true }),
  close () {
    try {
      graph.close()
      return {}
    } catch (error) {
      return { problem: error.message }
    }
  }
}

function report (action) {
  try {
    action()
    return row({})
  } catch (error) {
    return failure('unwritable', error.message)
  }
}

parentPort.on('message', async (order) => {
  const { op, ticket } = order
  if (op === 'cancel') return wanted.delete(ticket)
  wanted.add(ticket)
  const { reply = '', ...answer } = await orders[op](order)
  wanted.delete(ticket)
  const bytes = utf8.encoder.encode(reply)
  parentPort.postMessage({ ...answer, ticket, reply: bytes }, [bytes.buffer])
})
