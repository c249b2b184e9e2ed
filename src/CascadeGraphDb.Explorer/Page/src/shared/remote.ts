import { useEffect, useRef, useState } from 'preact/hooks'
import { ask, Failure } from '../api'

export interface Remote<T> {
  /** The last answer. It stays while the next is on its way, and after a failure. */
  data: T | null
  failure: Failure | null
  isCurrent: boolean
}

const POLL_MS = 2000
const PATIENCE_MS = 20_000
const SILENCE = new Failure('The graph has not answered for a while. Still waiting.', true)

/**
 * Keeps a route's answer. One request is out at a time, and those that were overtaken while they waited are never
 * sent, so a dragged slider goes as fast as the server can follow. A new `version` asks again.
 */
export function useRemote<T>(route: string | null, { poll = false, version = '' } = {}): Remote<T> {
  const [state, setState] = useState({ route: '', data: null as T | null, failure: null as Failure | null })
  const queue = useRef(Promise.resolve())

  useEffect(() => {
    if (route === null) return
    let isWanted = true
    const enqueue = (): void => {
      queue.current = queue.current.then(async () => {
        if (!isWanted) return
        let again = poll
        const silence = setTimeout(() => poll && setState((last) => ({ ...last, failure: SILENCE })), PATIENCE_MS)
        try {
          setState({ route, data: await ask<T>(route), failure: null })
        } catch (error) {
          const failure = error instanceof Failure ? error : new Failure(String(error), false)
          setState((last) => ({ route, data: last.data, failure }))
          again ||= failure.mayPass
        }
        clearTimeout(silence)
        if (again) setTimeout(enqueue, POLL_MS)
      })
    }
    enqueue()
    return () => {
      isWanted = false
    }
  }, [route, version])

  return { data: state.data, failure: state.failure, isCurrent: state.route === route }
}
