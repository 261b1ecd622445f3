/** The arguments of each call that `action` causes, for each `[object, method]`. */
export async function callsOf(methods, action) {
  const spies = methods.map(([object, name]) => {
    const [original, calls] = [object[name], []];
    object[name] = function (...given) {
      calls.push(given);
      return original.apply(this, given);
    };
    return { calls, restore: () => (object[name] = original) };
  });
  try {
    await action();
  } finally {
    for (const { restore } of spies) restore();
  }
  return spies.map(({ calls }) => calls);
}
