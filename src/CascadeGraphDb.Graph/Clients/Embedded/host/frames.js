// The wire format. A frame is an id and a length, as 32-bit little-endian integers, and then that many bytes.
// A request holds a line of JSON that says what to do, and then its parameters. A reply holds JSON in the form of
// Neo4j's Query API. Replies come in any order.
'use strict'

const PREFIX = 8
const MOVED = 0

class User {
  flushed = Promise.resolve()
  #output
  #parts = []
  #held = 0
  #needed = PREFIX

  constructor (input, output, onRequest, onGone) {
    this.#output = output
    output.on('error', () => input.destroy())
    input.on('error', () => {}).on('close', onGone).on('data', (chunk) => {
      try {
        for (const request of this.#read(chunk)) onRequest(request)
      } catch {
        // Whatever does not speak the protocol is dropped, and the other users go on.
        input.destroy()
      }
    })
  }

  send (id, body) {
    const prefix = Buffer.alloc(PREFIX)
    prefix.writeInt32LE(id)
    prefix.writeInt32LE(Buffer.byteLength(body), 4)
    this.#output.cork()
    this.#output.write(prefix)
    this.flushed = new Promise((flushed) => this.#output.write(body, flushed))
    this.#output.uncork()
  }

  sayMoved () {
    this.send(MOVED, '{}')
  }

  * #read (chunk) {
    this.#parts.push(chunk)
    for (this.#held += chunk.length; this.#held >= this.#needed;) {
      const bytes = this.#parts.length > 1 ? Buffer.concat(this.#parts) : this.#parts[0]
      const end = PREFIX + bytes.readUInt32LE(4)
      const isWhole = bytes.length >= end
      this.#parts = [isWhole ? bytes.subarray(end) : bytes]
      this.#held = this.#parts[0].length
      this.#needed = isWhole ? PREFIX : end
      if (!isWhole) return

      const lineEnd = bytes.indexOf('\n', PREFIX)
      const order = JSON.parse(bytes.toString('utf8', PREFIX, lineEnd))
      yield { ...order, user: this, id: bytes.readInt32LE(), parameters: bytes.subarray(lineEnd + 1, end) }
    }
  }
}

module.exports = { User }
