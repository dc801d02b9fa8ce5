/** What each example prints, line by line. */
export const expectedOutput = {
  'fetch-status': [
    'idle -> loading /greeting -> loaded "hello"',
    'idle -> loading /missing -> failed: HTTP 404',
    'idle -> loading /greeting -> failed: no connection, worth a retry',
    'failures: HTTP 404, no connection',
  ],
  'dom-handler': ['select #title', 'edit #title', 'insert "Dear"', 'insert "reader"', 'save'],
  pokemon: [
    'total heat: 900',
    'first electric: 900 V',
    'strong: Charmander, Pikachu',
    'fire: Charmeleon, Vulpix',
    'water: Squirtle, Vaporeon',
    'counts: {"fire":2,"water":2,"electric":1}',
  ],
  'order-handler': [
    'A1 unpaid: send a reminder',
    'A2 ready: pack 2',
    'A3 short: restock 5',
    'A4 soldOut: offer a refund',
    'A5 shipped: nothing to do',
  ],
  'layout-model': [
    '# Basket',
    '| 2 items',
    '| # Checkout',
    '| | [Back] [Pay]',
    'actions: back, pay',
    'invalid at children.0.type',
  ],
  'estree-evaluator': [
    'width * height = 42',
    'width > 9 ? 1 : -(2 + 3) = -5',
    '0 || height / 2 = 3.5',
    '1 + depth: SyntaxError: unknown name depth at column 5',
    '2 * alert(1): SyntaxError: unsupported CallExpression at column 5',
  ],
  'state-machine': [
    'cancel -> {"type":"idle"}',
    'coin -> {"type":"paying","credit":100}',
    'choose -> {"type":"paying","credit":100}',
    'coin -> {"type":"paying","credit":150}',
    'choose -> {"type":"vending","item":"tea","change":30}',
    'taken -> {"type":"idle"}',
  ],
}
