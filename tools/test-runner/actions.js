// The code points that the WebDriver standard gives to keys.
const KEYS = {
  Backspace: '\uE003',
  Tab: '\uE004',
  Enter: '\uE006',
  Shift: '\uE008',
  Control: '\uE009',
  Alt: '\uE00A',
  Escape: '\uE00C',
  Space: ' ',
  PageUp: '\uE00E',
  PageDown: '\uE00F',
  End: '\uE010',
  Home: '\uE011',
  ArrowLeft: '\uE012',
  ArrowUp: '\uE013',
  ArrowRight: '\uE014',
  ArrowDown: '\uE015',
  Insert: '\uE016',
  Delete: '\uE017',
  Meta: '\uE03D',
  '\n': '\uE006',
};
KEYS.ControlOrMeta = process.platform === 'darwin' ? KEYS.Meta : KEYS.Control;
for (let n = 1; n <= 12; n++) KEYS[`F${n}`] = String.fromCodePoint(0xe030 + n);

function codeOf(key) {
  if (KEYS[key] || /^.$/u.test(key)) return KEYS[key] ?? key;
  throw new Error(`"${key}" is not a key that WebDriver has. Use one of those in actions.js.`);
}

const keyDown = (key) => ({ type: 'keyDown', value: codeOf(key) });
const keyUp = (key) => ({ type: 'keyUp', value: codeOf(key) });
const move = ([x, y]) => ({ type: 'pointerMove', x: Math.round(x), y: Math.round(y), duration: 0 });
const down = (button = 0) => ({ type: 'pointerDown', button });
const up = (button = 0) => ({ type: 'pointerUp', button });

/** A driver's input methods, as WebDriver actions. `perform` sends one source's actions. */
export function actionInput(perform) {
  const keys = (actions) => perform({ type: 'key', id: 'keys', actions });
  const pointer =
    (pointerType) =>
    (...actions) =>
      perform({ type: 'pointer', id: pointerType, parameters: { pointerType }, actions });
  const [mouse, pen, touch] = ['mouse', 'pen', 'touch'].map(pointer);
  let turns = 0;
  let mouseAt = [];
  // Firefox drops a move to where the mouse is, so an element that is new there would not be hovered.
  function mouseTo([x, y]) {
    const isThere = x === mouseAt[0] && y === mouseAt[1];
    mouseAt = [x, y];
    return isThere ? [move([x, Math.abs(y - 1)]), move(mouseAt)] : [move(mouseAt)];
  }
  return {
    press(chord) {
      const held = chord.split(/\+(?=.)/);
      return keys([...held.map(keyDown), ...held.toReversed().map(keyUp)]);
    },
    type: (text) => keys(Array.from(text).flatMap((key) => [keyDown(key), keyUp(key)])),
    holdKey: (key, repeats) => keys([...Array(repeats + 1).fill(keyDown(key)), keyUp(key)]),

    hover: (at) => mouse(...mouseTo(at)),
    mouseDown: () => mouse(down()),
    mouseUp: () => mouse(up()),
    click: (at) => mouse(...mouseTo(at), down(), up()),
    doubleClick: (at) => mouse(...mouseTo(at), down(), up(), down(), up()),
    rightClick: (at) => mouse(...mouseTo(at), down(2), up(2)),
    wheel: ([x, y], deltaY) =>
      perform({
        type: 'wheel',
        // WebKitGTK takes one source's earlier turn off its next.
        id: `wheel ${++turns}`,
        actions: [{ type: 'scroll', x, y, deltaX: 0, deltaY }],
      }),
    scrollsByTouch: 'WebDriver’s touches scroll nothing.',
    dropFiles: 'WebDriver cannot drop files from the desktop.',

    penTap: (at) => pen(move(at), down(), up()),
    tap: (at) => touch(move(at), down(), up()),
    touchDown: (at) => touch(move(at), down()),
    touchUp: () => touch(up()),
    swipe: (from, to) => touch(move(from), down(), { ...move(to), duration: 100 }, up()),
  };
}
