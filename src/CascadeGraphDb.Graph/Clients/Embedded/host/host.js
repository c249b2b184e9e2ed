// Serves one embedded database: a JSON request a line on standard input, and a line back in the form of Neo4j's
// Query API. An empty line closes the database.
'use strict'
const { Worker } = require('node:worker_threads')
const { encode, decode } = require('./values.js')

const [path, parent] = process.argv.slice(2)
const LOCK_WAIT_MS = 1500

// Opening and closing block this thread for seconds, so another one watches for the tool's death.
// Being killed is safe: the engine's log holds every commit.
new Worker(`
  const [pid, ppid] = [${Number(parent)}, process.ppid]
  setInterval(() => {
    try {
      process.kill(pid, 0)
      if (process.ppid === ppid) return
    } catch {}
    process.kill(process.pid, 'SIGKILL')
  }, 100)`, { eval: true }).unref()

// A signal to the whole process group is the tool's to handle; it then closes the database in order.
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => {})

const send = (json) => new Promise((sent) => process.stdout.write(json + '\n', sent))
const rows = (fields, values) => `{"data":{"fields":${encode(fields)},"values":${encode(values)}}}`
const failure = (error) => encode({ errors: [{ code: error.gqlStatus ?? '', message: error.message.toWellFormed() }] })

async function open () {
  const { GrafeoDB } = require('@grafeo-db/js')
  // The host of a tool that was killed a moment ago may still hold the lock.
  for (const deadline = Date.now() + LOCK_WAIT_MS; ;) {
    try {
      return GrafeoDB.create(path)
    } catch (error) {
      if (!error.message.includes('cannot be locked') || Date.now() > deadline) throw error
      await new Promise((waited) => setTimeout(waited, 100))
    }
  }
}

// Not readline, which also ends a line at some characters that JSON leaves bare.
async function * lines (input) {
  let parts = []
  for await (let chunk of input) {
    for (let end; (end = chunk.indexOf(10)) >= 0; chunk = chunk.subarray(end + 1), parts = []) {
      yield Buffer.concat([...parts, chunk.subarray(0, end)]).toString()
    }
    parts.push(chunk)
  }
}

async function run (database, line) {
  const { statement, parameters } = decode(line)
  const result = await database.executeCypher(statement, parameters)
  return rows(result.columns, result.rows())
}

async function serve () {
  const database = await open()
  await send(rows([], []))
  for await (const line of lines(process.stdin)) {
    if (line === '') return database.close()
    await send(await run(database, line).catch(failure))
  }
}

serve().catch((error) => send(failure(error))).finally(() => process.exit())
