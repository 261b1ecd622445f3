type Side = 'top' | 'bottom' | 'left' | 'right';
type Alignment = 'start' | 'end';

/** A side of the reference, and the end of it that a popup lines up with. With no end it is centred. */
export type Placement = Side | `${Side}-${Alignment}`;

/** A length along each axis. */
export interface Size {
  readonly width: number;
  readonly height: number;
}

/** A rectangle. */
export interface Box extends Size {
  readonly x: number;
  readonly y: number;
}

/** What a popup's place depends on, all in the same pixels. */
export interface Scene {
  readonly popup: Size;
  readonly reference: Box;
  /** What it has to stay inside. */
  readonly screen: Box;
  readonly gap: number;
  readonly rtl: boolean;
}

/** Where a popup goes, and the most room that it has there. */
interface Fit extends Box {
  readonly side: Side;
}

interface Trial {
  readonly fit: Fit;
  /** The pixels by which it passes the screen's edge, going away from the reference. */
  readonly beyond: number;
  /** The same along the reference, at the end that is not lined up. */
  readonly overhang: number;
  /** All that is off the screen, before it is slid back. */
  readonly lost: number;
}

const OPPOSITE = {
  top: 'bottom',
  bottom: 'top',
  left: 'right',
  right: 'left',
  start: 'end',
  end: 'start',
} as const;

const isUpright = (side: Side): boolean => side === 'top' || side === 'bottom';
const transposed = (box: Box): Box => ({
  x: box.y,
  y: box.x,
  width: box.height,
  height: box.width,
});

/** Works as if the popup were above or below. For the other sides, the axes are swapped. */
function tryAt(scene: Scene, side: Side, alignment: Alignment | undefined): Trial {
  const upright = isUpright(side);
  const turn = (box: Box): Box => (upright ? box : transposed(box));
  const { width, height } = turn({ x: 0, y: 0, ...scene.popup });
  const reference = turn(scene.reference);
  const screen = turn(scene.screen);

  const before = side === 'top' || side === 'left';
  const y = before ? reference.y - scene.gap - height : reference.y + reference.height + scene.gap;
  const beyond = before ? screen.y - y : y + height - screen.y - screen.height;

  const leading = alignment === (upright && scene.rtl ? 'end' : 'start');
  const spare = reference.width - width;
  const x = reference.x + (leading ? 0 : alignment ? spare : spare / 2);
  const pastLeft = screen.x - x;
  const pastRight = x + width - screen.x - screen.width;

  const place = turn({
    x: Math.max(screen.x, x - Math.max(0, pastRight)),
    y,
    width: screen.width,
    height: Math.min(height - beyond, screen.height),
  });
  return {
    fit: { ...place, side },
    beyond,
    overhang: leading === spare > 0 ? pastLeft : pastRight,
    lost: Math.max(0, beyond) + Math.max(0, pastLeft) + Math.max(0, pastRight),
  };
}

const least = (trials: Trial[], measure: 'overhang' | 'lost'): Trial | undefined =>
  trials.toSorted((a, b) => a[measure] - b[measure])[0];

/**
 * The place for a popup: where it is wanted, or else at the other end or the other side. If it fits
 * nowhere, it takes a side that is deep enough and slides along that, or the place that hides least of it.
 */
export function fit(scene: Scene, wanted: Placement): Fit {
  const [side, alignment] = wanted.split('-') as [Side, Alignment?];
  const ends = alignment ? [alignment, OPPOSITE[alignment]] : [undefined];
  const trials = [side, OPPOSITE[side]].flatMap((at) => ends.map((end) => tryAt(scene, at, end)));
  const deepEnough = (): Trial[] => trials.filter(({ beyond }) => beyond <= 0);
  // With no room at either side it would be squeezed to nothing, so it goes below or above.
  if (!isUpright(side) && !deepEnough().length)
    for (const end of ends) trials.push(tryAt(scene, 'bottom', end), tryAt(scene, 'top', end));
  const whole = trials.find(({ lost }) => !lost);
  return (whole ?? least(deepEnough(), 'overhang') ?? least(trials, 'lost')!).fit;
}
