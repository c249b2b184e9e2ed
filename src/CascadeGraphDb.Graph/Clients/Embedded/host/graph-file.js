// Opens, closes and rewrites a graph's files. A kill at any moment leaves a whole graph.
'use strict'
const fs = require('node:fs')
const path = require('node:path')
const { attempt } = require('./address.js')

const EMPTY_LOG_BYTES = 128
const CHECKPOINT_BYTES = 64 << 20
const LONG_OPEN_MS = 15 * 60_000

// What the engine, a rewrite or a restore may leave beside the graph.
const LEFTOVERS = ['.draft', '.restoring', '.spill', '.checkpoint', '.wal.damaged']

const remove = (target) => fs.rmSync(target, { recursive: true, force: true })

class GraphFile {
  // Set where the disk is read-only or full, or the folder is someone else's.
  whyReadOnly
  #file

  constructor (file, walSalvage) {
    const { GrafeoDB } = require('@grafeo-db/js')
    const identify = () => attempt(() => fs.statSync(file, { bigint: true }).ino)
    const found = identify()
    this.#file = file
    try {
      this.engine = GrafeoDB.create(file, { walSalvage })
    } catch (error) {
      if (!error.message.includes('os error') || walSalvage || !fs.existsSync(file)) throw error
      this.engine = GrafeoDB.openReadOnly(file)
      this.whyReadOnly = error.message
      return
    }

    // The lock is worth nothing on a file that a purge or a restore has just replaced.
    if (found && found !== identify()) throw new Error('The file is locked by another process.')

    // A worker may keep the graph open for months, and its log must not grow all that time. A sync would only be
    // slowed, since it ends with a checkpoint anyway.
    setTimeout(() => attempt(() => {
      this.engine.setCheckpointTriggers({ walBytes: Math.max(CHECKPOINT_BYTES, fs.statSync(file).size) })
    }), LONG_OPEN_MS)
  }

  static faultOf ({ message }) {
    if (/cannot be locked|is locked by/.test(message)) return 'locked'
    if (message.includes('GRAFEO-S002') && /\.wal[\\/]wal_\d+\.log/.test(message)) return 'damaged-log'
    return /GRAFEO-S002|not a Grafeo database/.test(message) ? 'damaged' : ''
  }

  // The engine's close writes the whole graph even when nothing has changed, which would double a query's wait.
  close () {
    if (this.whyReadOnly) return
    const log = `${this.#file}.wal`
    const sizes = attempt(() => fs.readdirSync(log).map((name) => fs.statSync(path.join(log, name)).size))
    if (sizes?.length === 1 && sizes[0] <= EMPTY_LOG_BYTES) attempt(() => remove(log))
    else this.engine.close()
  }

  // A checkpoint leaves old pages in the file, so only a new file is free of what was deleted.
  rewrite () {
    const [file, draft] = [this.#file, `${this.#file}.draft`]
    if (this.whyReadOnly) throw new Error(this.whyReadOnly)
    for (const ending of LEFTOVERS) remove(file + ending)
    try {
      this.engine.save(draft)
      const { mode, uid, gid } = fs.statSync(file)
      attempt(() => fs.chmodSync(draft, mode))
      attempt(() => fs.chownSync(draft, uid, gid))

      // The log belongs to the old file, so it is emptied and goes first. The lock is held until the new file is in
      // place, except on Windows, which replaces no file that is open.
      if (process.platform === 'win32') this.engine.close()
      else this.engine.walCheckpoint()
      remove(`${file}.wal`)
      fs.renameSync(draft, file)
      attempt(() => fs.fsyncSync(fs.openSync(path.dirname(file))))
    } finally {
      remove(draft)
    }
  }
}

module.exports = { GraphFile }
