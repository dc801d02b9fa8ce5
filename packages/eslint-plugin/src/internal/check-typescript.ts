// Stops with advice where `typescript` has no compiler API. The libraries that the rules use crash as
// they load there, so this is built as a file of its own, which the plugin imports before them.
import ts from 'typescript'

if (!('createProgram' in ts)) {
  const error = new Error(
    "@unions/eslint-plugin needs TypeScript 6's API, which 7 lacks. To have both: npm install --save-dev typescript@npm:@typescript/typescript6@^6 @typescript/native@npm:typescript@^7",
  )
  // ESLint prints the stack, whose frames would only bury the advice.
  error.stack = error.message
  throw error
}
