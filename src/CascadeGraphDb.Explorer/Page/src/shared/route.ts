import { useEffect, useRef, useState } from 'preact/hooks'

/** Null leaves a setting out. */
export type Settings = Record<string, string | number | null>

/** What the page shows. All of it is in the address, after the #, so that every view has a link. */
export interface Route {
  view: string
  get: (name: string) => string | null
  /** A setting that is a number above 0. */
  positive: (name: string) => number | null
  /** Changes the address without adding to the browser's history. */
  set: (changes: Settings) => void
  /** The link to this view with some settings changed. */
  link: (changes?: Settings) => string
}

/** Browsers refuse a page that rewrites its address many times a second, as a replay would. */
const REWRITE_MS = 350

export function withSettings(path: string, settings: Settings): string {
  const given = Object.entries(settings).flatMap(([name, value]) => value === null ? [] : [[name, `${value}`]])
  return given.length ? `${path}?${new URLSearchParams(given).toString()}` : path
}

export const linkTo = (view: string, settings: Settings = {}): string => withSettings(`#/${view}`, settings)

function parse(hash: string): { view: string, settings: Record<string, string> } {
  const [, view = '', query = ''] = /^#\/([^?]*)\??(.*)$/.exec(hash) ?? []
  return { view: view || 'stories', settings: Object.fromEntries(new URLSearchParams(query)) }
}

function changed(hash: string, changes: Settings = {}): string {
  const { view, settings } = parse(hash)
  return linkTo(view, { ...settings, ...changes })
}

export function useRoute(): Route {
  const [hash, setHash] = useState(location.hash)
  const rewritten = useRef(0)

  useEffect(() => {
    const follow = (): void => setHash(location.hash)
    addEventListener('hashchange', follow)
    return () => removeEventListener('hashchange', follow)
  }, [])

  useEffect(() => {
    if (hash === location.hash) return
    const before = location.hash
    const timer = setTimeout(() => {
      rewritten.current = Date.now()
      if (location.hash === before) history.replaceState(null, '', hash)
    }, Math.max(0, rewritten.current + REWRITE_MS - Date.now()))
    return () => clearTimeout(timer)
  }, [hash])

  const { view, settings } = parse(hash)
  const get = (name: string): string | null => Object.hasOwn(settings, name) ? settings[name] : null
  return {
    view,
    get,
    positive: (name) => Number(get(name)) > 0 ? Number(get(name)) : null,
    set: (changes) => setHash((current) => changed(current, changes)),
    link: (changes) => changed(hash, changes),
  }
}
