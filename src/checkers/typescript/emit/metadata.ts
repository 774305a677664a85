// For `emitDecoratorMetadata`. Lowered code has no types, so an alias such as `typeof config.port` is recorded as `Object`
// if `config` has lazy members. The text that was checked has the same decorators, and the true types.

/** The compiler gives each call a line of its own. */
const CALL = /^\s*(?:\w+\.)?__metadata\("design:\w+", .*/gm;
const SEPARATOR = /(, |\[|\]|\),?$)/;
/** For a type that it cannot resolve, the compiler writes a test that ends in `: Object`. */
const UNKNOWN = /(?:^|: )Object$/;
/** All else that a type can be recorded as is the name of a class, which lowering does not hide. */
const BUILT_IN = /^(?:Array|BigInt|Boolean|Function|Number|Promise|String|Symbol|void 0)$/;

/** Both are the compiler's output for one file. */
export function withCheckedMetadata(lowered: string, checked: string): string {
  const checkedCalls = checked.match(CALL);
  if (!checkedCalls || checkedCalls.length !== lowered.match(CALL)?.length) return lowered;
  return lowered.replace(CALL, (call) => withTypesOf(checkedCalls.shift()!, call));
}

function withTypesOf(checkedCall: string, call: string): string {
  const checkedParts = checkedCall.split(SEPARATOR);
  return call
    .split(SEPARATOR)
    .map((part, index) => (UNKNOWN.test(part) && BUILT_IN.test(checkedParts[index]) ? checkedParts[index] : part))
    .join("");
}
