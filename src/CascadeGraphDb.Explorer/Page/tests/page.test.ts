import assert from 'node:assert/strict'
import { test } from 'node:test'
import { csvOf, parameterOf, parametersIn } from '../src/cypher/values'
import type { Theme } from '../src/shared/theme'
import { duration, fromLog10, percent } from '../src/shared/words'
import { byCascade } from '../src/story/colouring'
import { describeFolding, fold, isFold } from '../src/story/folding'
import { layOut } from '../src/story/layout'
import { select, type Voter } from '../src/story/voters'

/** A forest in which each depth of a tree is one tier. A voter's parent is given by its index, or -1 for a seed. */
function forest(size: number, parentOf: (index: number) => number): Voter[] {
  const voters: Voter[] = []
  for (let index = 0; index < size; index++) {
    const parent = voters[parentOf(index)] ?? null
    const [depth, seed] = parent ? [parent.depth + 1, parent.seed] : [0, index]
    voters.push({
      index, id: `u${index}`, order: index + 1, seconds: index ** 2, log10Phi: -0.3 * depth, depth, seed, parent,
      tier: depth && seed * size + depth, cascadeCount: 1, friends: parent ? [parent.index] : [],
    })
  }
  return voters
}

function* randomForests(): Generator<Voter[]> {
  let state = 1
  const random = (): number => (state = state * 48271 % 2147483647) / 2147483647
  for (let round = 0; round < 60; round++) {
    const [skew, seeds] = [10 ** (4 * random() - 2), random() ** 4]
    const size = 2 + Math.floor(600 * random())
    yield forest(size, (index) => random() < seeds ? -1 : Math.floor(index * random() ** skew))
  }
  yield forest(20_000, (index) => index - 1)
  yield forest(200_000, (index) => index ? 0 : -1)
}

void test('folding keeps every voter once, within the limit, with parents first', () => {
  for (const voters of randomForests()) {
    const pieces = fold(voters, 100)
    const indexes = pieces.flatMap((piece) => piece.voters.map(({ index }) => index))
    assert.ok(pieces.length <= 100)
    assert.equal(indexes.length, voters.length)
    assert.equal(new Set(indexes).size, voters.length)
    assert.equal(pieces.some(isFold), voters.length > 100)
    pieces.forEach(({ parent }, place) => assert.ok(!parent || (!isFold(parent) && pieces.indexOf(parent) < place)))
  }
})

void test('a selected voter comes out of its fold', () => {
  for (const voters of randomForests()) {
    const { voter, chain } = select(voters, voters.at(-1)!.id)!
    assert.ok(fold(voters, 100, chain).some((piece) => !isFold(piece) && piece.voters[0] === voter))
  }
})

void test('a large tier is folded whole, and the note says so', () => {
  const pieces = fold(forest(1003, (index) => index < 3 ? index - 1 : 0), 100)
  assert.deepEqual(pieces.map(({ voters }) => voters.length), [1, 1, 1, 1000])
  assert.equal(describeFolding(pieces), '1,000 of 1,003 voters are folded into squares: 1 tier.')
})

void test('both layouts stay inside the picture, and time runs from left to right', () => {
  for (const voters of randomForests()) {
    for (const byTime of [false, true]) {
      const { spots } = layOut(voters, fold(voters, 300), byTime, { width: 900, height: 500 })
      assert.ok(spots.every(({ x, y, radius }) => x > 0 && x < 900 && y > 0 && y < 500 && radius > 0))
      const xs = spots.toSorted((one, other) => one.piece.voters[0].index - other.piece.voters[0].index)
        .map(({ x }) => x)
      assert.ok(!byTime || xs.every((x, place) => !place || x >= xs[place - 1]))
    }
  }
})

void test('a seed keeps its colour when another overtakes it', () => {
  const [theme, slots] = [{ series: ['blue', 'orange'], other: 'grey' } as Theme, [] as string[]]
  const colours = (parents: number[]): string[] => {
    const voters = forest(parents.length, (index) => parents[index])
    return voters.slice(0, 3).map(byCascade(voters, theme, slots).of)
  }
  assert.deepEqual(colours([-1, -1, -1, 0, 0, 1]), ['blue', 'orange', 'grey'])
  assert.deepEqual(colours([-1, -1, -1, 1, 1, 2]), ['grey', 'orange', 'blue'])
})

void test('numbers are spelled beyond the range of a double', () => {
  assert.deepEqual(
    [Math.log10(0.75), Math.log10(35_540_000), -400.5, 3.99999].map(fromLog10),
    ['0.75', '3.55 × 10⁷', '3.16 × 10⁻⁴⁰¹', '10⁴'])
  assert.deepEqual([0, 0.001, 0.999, 1].map(percent), ['0%', '<1%', '>99%', '100%'])
  assert.deepEqual([0, 90, 86_400 * 45].map(duration), ['0 s', '1.5 min', '45 d'])
})

void test('CSV keeps every digit, and no cell is a formula', () => assert.equal(
  csvOf({ columns: ['=a', 'b'], rows: [[-1 / 3, '-1+2'], ['say "x",\ny', null], ['\'@x', [1, 'z']], ['-7', ' =1']] }),
  '\'=a,b\n-0.3333333333333333,\'-1+2\n"say ""x"",\ny",\n\'\'@x,"[1,""z""]"\n-7,\' =1\n'))

void test('parameters are found outside comments and quotes, and ids stay text', () => {
  assert.deepEqual(parametersIn('// $a\nRETURN $b, \'$c\', $b /* $d */ LIMIT $limit'), ['b', 'limit'])
  assert.deepEqual(
    [parameterOf('storyId', '7'), parameterOf('limit', '7'), parameterOf('code', '007')], ['7', 7, '007'])
})
