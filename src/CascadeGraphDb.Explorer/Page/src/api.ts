/** The server's replies. The C# records of the same names say what each field means. */

export interface Source {
  name: string
  isGraph: boolean
}

export type Measure = 'votes' | 'fanVotes' | 'cascades' | 'largestCascade' | 'diameter' | 'collisions'
  | 'structuralVirality' | 'lifetime'

export type StoryListing = { id: string, title: string | null } & Record<Measure, number | null>

export interface StoryPage {
  total: number
  uncomputed: number
  matches: number
  page: number
  pages: number
  first: number
  stories: StoryListing[]
}

export interface StoryPicture {
  id: string
  title: string | null
  version: string
  alpha: number
  usualAlpha: number
  start: number
  totals: Record<Exclude<Measure, 'largestCascade' | 'structuralVirality'>, number> & { largestCascade: number | null }
  cascades: { seed: string, size: number, log10MaxPhi: number | null }[]
  focus: string | null
  voters: { id: string[], friends: number[][] }
    & Record<'order' | 'seconds' | 'log10Phi' | 'tier' | 'depth' | 'cascadeCount' | 'seed' | 'parent', number[]>
}

export interface SeedShare {
  seed: string
  share: number
  log10Phi: number
  steps: number
}

export interface VoterDetails {
  user: string
  voted: boolean
  shares: SeedShare[]
  otherStories: { id: string, title: string | null, at: number }[]
}

export interface NamedQuery {
  name: string
  purpose: string
  text: string
  parameters: { name: string, description: string, default: number | null }[]
}

export interface QueryAnswer {
  columns: string[]
  rows: unknown[][]
  isTruncated: boolean
  refusal: string | null
}

/** A request that failed, with a message that is fit to show. */
export class Failure extends Error {
  constructor(message: string, readonly mayPass: boolean) {
    super(message)
  }
}

/** Asks a route, with a body if it takes one. Whatever goes wrong is thrown as a Failure. */
export async function ask<T>(route: string, body?: unknown): Promise<T> {
  let status: number, text: string
  try {
    const response = await fetch(`api/${route}`, body ? { method: 'POST', body: JSON.stringify(body) } : {})
    status = response.status
    text = await response.text()
  } catch {
    throw new Failure('The explorer is not answering. If it has stopped, start it and open its new address.', true)
  }
  if (status === 200) return JSON.parse(text) as T
  const message = text.startsWith('{') ? (JSON.parse(text) as { error: string }).error : text
  throw new Failure(message || `The explorer answered with status ${status}.`, status === 503)
}
