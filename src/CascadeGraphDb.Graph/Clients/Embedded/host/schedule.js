// Decides when each job starts. Reads start at once, on a snapshot. Writes start in the order that they came, and
// one waits for the one before it, unless both are batches of one sync.
//
// The engine cannot interrupt a statement. One that is given up is rolled back when it ends, and if it does not end,
// the host restarts at a moment when that costs nobody's work.
'use strict'

// A job that has run this long holds nobody else up.
const SLOW_MS = 2000
// One that has lost a conflict keeps its turn for longer, or a long write might never win. A lease outlasts this.
const RETRY_TURN_MS = 20_000
const GRACE_MS = 5000
const TICK_MS = 100
const BATCHES_AT_ONCE = 2

const ranFor = (job, ms) => performance.now() - job.startedAt >= ms

function turnOf (job) {
  if (job.abandonedAt) return SLOW_MS
  if (job.isBatch || job.isSchema) return Infinity
  return job.isRetry ? RETRY_TURN_MS : SLOW_MS
}

class Schedule {
  // What a restart costs, which is weighed against waiting for a job that was given up.
  openingMs = 0
  // Whether the engine must be opened anew before it is of any more use.
  isSpent = false
  #waiting = []
  #running = new Set()
  #host
  #timer
  #isHalted = false

  constructor (host) {
    this.#host = host
  }

  get isWriting () {
    return [...this.#running].some((job) => job.writes)
  }

  add (job) {
    this.#waiting.push(job)
    this.#advance()
  }

  finish (job) {
    this.#running.delete(job)
    this.#advance()
  }

  // After a write conflict it goes first and alone. Only a slow write can beat it again, and that is waited out.
  retry (job) {
    job.notBefore = job.isRetry ? performance.now() + Math.max(TICK_MS, 4 * (performance.now() - job.startedAt)) : 0
    job.isRetry = true
    if (!job.abandonedAt) this.#waiting.unshift(job)
    this.finish(job)
  }

  abandon (isMeant) {
    this.#waiting = this.#waiting.filter((job) => !isMeant(job))
    for (const job of [...this.#running].filter(isMeant)) {
      job.abandonedAt ??= performance.now()
      this.#host.stop(job)
    }
    this.#advance()
  }

  halt () {
    this.#isHalted = true
  }

  #advance () {
    clearTimeout(this.#timer)
    const running = [...this.#running]
    if (this.#isHalted || running.some((job) => job.op === 'purge')) return

    const wanted = running.filter((job) => !job.abandonedAt)
    const overdue = performance.now() - Math.max(GRACE_MS, 2 * this.openingMs)
    const mustRestart = this.isSpent || running.some((job) => job.abandonedAt < overdue)
    const purge = this.#waiting.find((job) => job.op === 'purge')
    if (mustRestart && wanted.length === 0) return this.#host.restart()
    if (purge && running.length === 0) return this.#start(purge)

    // A restart or a purge needs a quiet moment, so new jobs wait for it, though never behind a slow one.
    if (!(mustRestart || purge) || wanted.some((job) => ranFor(job, SLOW_MS))) this.#startWaiting()
    if (this.#waiting.length > 0 || wanted.length < running.length) {
      this.#timer = setTimeout(() => this.#advance(), TICK_MS)
    }
  }

  #startWaiting () {
    let isWriteAhead = false
    for (const job of [...this.#waiting]) {
      if (job.op === 'purge' || job.notBefore > performance.now()) continue
      if (job.writes && (isWriteAhead ||= !this.#hasTurn(job))) continue
      this.#start(job)
    }
  }

  #hasTurn (job) {
    const isBatch = (each) => each.isBatch && !each.isRetry && each.user === job.user
    const rivals = [...this.#running].filter((each) => each.writes && !ranFor(each, turnOf(each)))
    return rivals.length === 0 || (rivals.length < BATCHES_AT_ONCE && [job, ...rivals].every(isBatch))
  }

  #start (job) {
    this.#waiting.splice(this.#waiting.indexOf(job), 1)
    this.#running.add(job)
    job.startedAt = performance.now()
    this.#host.start(job)
  }
}

module.exports = { Schedule }
