// `npm start`: runs each example under its name.
const examples = [
  'data-layer',
  'fetch-status',
  'dom-handler',
  'pokemon',
  'order-handler',
  'layout-model',
  'estree-evaluator',
  'state-machine',
  'stream-reader',
]

for (const name of examples) {
  console.log(`\n== ${name} ==`)
  await import(`./${name}.js`)
}

export {}
