// Reads [[name, cypher], ...] and prints what Neo4j's own linter finds, warnings included, a line each.
const { lintCypherQuery } = require('@neo4j-cypher/language-support')

for (const [name, text] of JSON.parse(require('node:fs').readFileSync(0, 'utf8'))) {
  const parameters = Object.fromEntries([...text.matchAll(/\$(\w+)/g)].map((match) => [match[1], null]))
  for (const { range, message } of lintCypherQuery(text, { parameters }).diagnostics) {
    console.log(`${name}:${range.start.line + 1}: ${message.replaceAll('\n', ' ')}`)
  }
}
