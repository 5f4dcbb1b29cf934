// Runs npm's own command once for each list of arguments on standard input. It runs inside this
// process, since starting Node.js for each would take most of an hour.
'use strict'
const fs = require('fs')
const path = require.resolve('semver/bin/semver.js')
const source = fs.readFileSync(path, 'utf8').replace(/^#!.*/, '')
const command = new Function('require', 'process', 'console', source)
const requireBesideIt = require('module').createRequire(path)

function run (args) {
  let stdout = ''
  const exit = status => { throw status }
  const log = line => { stdout += `${line}\n` }
  try {
    command(requireBesideIt, { argv: ['node', path, ...args], exit }, { log, warn () {}, error () {} })
    return { status: 0, stdout }
  } catch (status) {
    if (typeof status !== 'number') throw status
    return { status, stdout }
  }
}

console.log(JSON.stringify(fs.readFileSync(0, 'utf8').trim().split('\n').map(JSON.parse).map(run)))
