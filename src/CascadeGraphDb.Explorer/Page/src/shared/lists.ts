export function groupBy<T, K>(items: Iterable<T>, keyOf: (item: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>()
  for (const item of items) {
    const key = keyOf(item)
    const group = groups.get(key)
    if (group) group.push(item)
    else groups.set(key, [item])
  }
  return groups
}

export const largestFirst = <T>(groups: Map<unknown, T[]>): T[][] =>
  [...groups.values()].sort((left, right) => right.length - left.length)

/** The least and the greatest. Math.min cannot take a list of any length. */
export function extent<T>(items: T[], valueOf: (item: T) => number): [number, number] {
  let [least, greatest] = [Infinity, -Infinity]
  for (const item of items) {
    least = Math.min(least, valueOf(item))
    greatest = Math.max(greatest, valueOf(item))
  }
  return [least, greatest]
}

export const sum = <T>(items: T[], valueOf: (item: T) => number): number =>
  items.reduce((total, item) => total + valueOf(item), 0)

export const clamp = (value: number, least: number, greatest: number): number =>
  Math.max(least, Math.min(greatest, value))
