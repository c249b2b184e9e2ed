// Serves one embedded graph to the process that started this one, over standard input and output, and to the same
// user's other processes over a socket. It ends with its last user. This thread never blocks, so it always notices.
'use strict'
const path = require('node:path')
const { Worker } = require('node:worker_threads')
const { announce, isSameFolder } = require('./address.js')
const { User } = require('./frames.js')
const { Schedule } = require('./schedule.js')
const { failure, row } = require('./values.js')

const [file, mode] = process.argv.slice(2)
const folder = path.dirname(file)
const FLUSH_WAIT_MS = 10_000

// A signal to the whole process group is the tool's to handle; it then leaves in order.
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGTSTP']) process.on(signal, () => {})
process.stderr.on('error', () => {})

const users = new Set()
const engine = new Worker(path.join(__dirname, 'engine.js'), { resourceLimits: { maxYoungGenerationSizeMb: 96 } })
const awaited = new Map()
let tickets = 0
let state = 'opening'

function ask (order) {
  engine.postMessage({ ...order, ticket: ++tickets })
  return new Promise((answered) => awaited.set(tickets, answered))
}

engine.on('message', (answer) => {
  awaited.get(answer.ticket)(answer)
  awaited.delete(answer.ticket)
})
engine.on('error', crash)
process.on('uncaughtException', crash)

const schedule = new Schedule({ start, stop: ({ ticket }) => engine.postMessage({ op: 'cancel', ticket }), restart })
const address = announce(folder, (socket) => serve(socket, socket))
const opening = open()
users.add(serve(process.stdin, process.stdout))

async function open () {
  const { reply, failed } = await ask({ op: 'open', file, salvage: mode === 'salvage' })
  if (failed || state === 'ending') return reply
  state = 'open'
  schedule.openingMs = performance.now()
  await address.claim()
  return row({ pid: process.pid })
}

function serve (input, output) {
  const user = new User(input, output, (job) => handlers[job.op](job), () => part(user) && die())
  return user
}

const handlers = {
  // One who greets a host that is ending gets no answer, and starts another once this one has gone.
  async hello ({ user, id, folder: wanted }) {
    if (!isSameFolder(folder, wanted)) return user.send(id, failure('elsewhere'))
    if (state === 'ending') return
    users.add(user)
    user.send(id, await opening)
  },
  run: (job) => schedule.add(job),
  backup: (job) => schedule.add(job),
  purge: (job) => schedule.add(job),
  cancel: ({ user, id }) => schedule.abandon((job) => job.user === user && job.id === id),
  async leave ({ user, id }) {
    if (!part(user)) return user.send(id, row({ ends: state === 'ending', problem: null }))

    // A write that was given up cannot be waited for. The log holds every commit, so a checkpoint can be left out.
    const closes = state === 'open' && !schedule.isWriting
    state = 'ending'
    schedule.halt()
    users.add(user)
    user.send(id, row({ ends: true, problem: closes ? (await ask({ op: 'close' })).problem : null }))
    end()
  }
}

// Says whether that was the last user.
function part (user) {
  if (!users.delete(user)) return false
  schedule.abandon((job) => job.user === user)
  return users.size === 0
}

async function start (job) {
  const { user, id, ...order } = job
  if (job.op === 'purge') state = 'ending'
  const asked = ask(order)
  job.ticket = tickets
  const { reply, conflicted, spent } = await asked
  if (conflicted) return schedule.retry(job)
  if (spent) schedule.isSpent = true
  user.send(id, reply)
  schedule.finish(job)
}

// Whatever is still wanted and unanswered has not started, so its sender gives it to the next host.
function restart () {
  for (const user of users) user.sayMoved()
  end()
}

function end () {
  state = 'ending'
  schedule.halt()
  setTimeout(die, FLUSH_WAIT_MS)
  Promise.all([...users].map((user) => user.flushed)).then(die)
}

function crash (error) {
  process.stderr.write(`${error.message}\n`, die)
}

// An orderly exit would wait for the engine's threads. Being killed is safe: the engine's log holds every commit.
function die () {
  address.withdraw()
  process.kill(process.pid, 'SIGKILL')
}
