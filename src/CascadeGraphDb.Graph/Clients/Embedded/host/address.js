// Lets other processes find this host. The socket is in a new private folder, whose path is short and cannot be
// guessed, and a file beside the graph names it. The engine's own file lock decides which host has the graph.
'use strict'
const fs = require('node:fs')
const net = require('node:net')
const os = require('node:os')
const path = require('node:path')

// The 1 is the protocol's version. HostFinder.cs looks for the same names.
const NOTE = /^host-1-\w+\.address$/
const LONGEST_SOCKET_PATH = 100
const isWindows = process.platform === 'win32'

function attempt (action) {
  try {
    return action()
  } catch {}
}

function makeAddress (name) {
  if (isWindows) return name
  for (const root of [os.tmpdir(), '/tmp', '/dev/shm']) {
    const socket = path.resolve(root, name, 'socket')
    if (Buffer.byteLength(socket) > LONGEST_SOCKET_PATH) continue
    if (attempt(() => fs.mkdirSync(path.dirname(socket), 0o700) ?? true)) return socket
  }
}

function removeSocket (socket) {
  attempt(() => fs.lstatSync(socket).isSocket() && fs.unlinkSync(socket))
  attempt(() => fs.rmdirSync(path.dirname(socket)))
}

// The note of a copied folder names the live host of the original, so only a socket that refuses is removed.
async function removeStale (note) {
  const socket = attempt(() => fs.readFileSync(note, 'utf8'))
  attempt(() => fs.unlinkSync(note))
  if (isWindows || !/\/cascadegraph-\w+\/socket$/.test(socket)) return
  const probe = net.connect(socket)
  const refusal = await new Promise((settled) => probe.on('error', settled).on('connect', settled))
  probe.destroy()
  if (refusal?.code === 'ECONNREFUSED') removeSocket(socket)
}

// Where nothing can be written, the graph is simply not shared.
function announce (folder, onConnection) {
  const token = require('node:crypto').randomBytes(8).toString('hex')
  const address = makeAddress(`cascadegraph-${token}`)
  const note = path.join(folder, `host-1-${token}.address`)
  const publish = () => address && attempt(() => fs.writeFileSync(note, address, { mode: 0o600, flag: 'wx' }))
  if (address) {
    net.createServer(onConnection).on('error', () => {}).listen(isWindows ? `\\\\.\\pipe\\${address}` : address)
    attempt(() => fs.chmodSync(address, 0o600))
  }

  // Before the graph is open, so that others wait for this host through an opening that takes long.
  publish()
  return {
    // Once the graph is ours, every other note is of a host that has died or is about to give up.
    claim () {
      publish()
      const notes = (attempt(() => fs.readdirSync(folder)) ?? []).filter((name) => NOTE.test(name))
      return Promise.all(notes.map((name) => path.join(folder, name)).filter((each) => each !== note).map(removeStale))
    },
    withdraw () {
      attempt(() => fs.unlinkSync(note))
      if (address && !isWindows) removeSocket(address)
    }
  }
}

function isSameFolder (...folders) {
  const [ours, theirs] = folders.map((folder) => attempt(() => fs.statSync(folder, { bigint: true })))
  return ours?.dev === theirs?.dev && ours?.ino === theirs?.ino
}

module.exports = { announce, attempt, isSameFolder }
