import { fillGlobals, type View } from './patch.js';

/** A desktop with a mouse, whose user has changed no setting. */
const FEATURES: Record<string, string> = {
  hover: 'hover',
  'any-hover': 'hover',
  pointer: 'fine',
  'any-pointer': 'fine',
  'forced-colors': 'none',
  'prefers-color-scheme': 'light',
  'prefers-contrast': 'no-preference',
  'prefers-reduced-motion': 'no-preference',
};

function pixels(view: View, term: string): number {
  if (term === 'width') return view.innerWidth;
  if (term === 'height') return view.innerHeight;
  const [, amount, unit] = /^([\d.]+)(px|r?em)?$/.exec(term) ?? [];
  return Number(amount) * (unit?.endsWith('em') ? 16 : 1);
}

/** Such as `40rem <= width < 60rem`. */
function inRange(view: View, range: string): boolean {
  const [left = '', sign, right = '', ...rest] = range.split(/\s*([<>]=?|=)\s*/);
  const difference = pixels(view, left) - pixels(view, right);
  const holds = !Number.isNaN(difference) && sign?.includes('<=>'[Math.sign(difference) + 1]!);
  return Boolean(holds) && (!rest.length || inRange(view, right + rest.join('')));
}

function hasFeature(view: View, feature: string): boolean {
  if (/[<=>]/.test(feature)) return inRange(view, feature);
  const [name = '', wanted] = feature.split(/\s*:\s*/);
  const [, limit, side] = /^(min-|max-)?(width|height)$/.exec(name) ?? [];
  if (side) return inRange(view, side + (limit ? (limit === 'min-' ? '>=' : '<=') : '=') + wanted);
  const orientation = view.innerWidth > view.innerHeight ? 'landscape' : 'portrait';
  const value = name === 'orientation' ? orientation : FEATURES[name];
  return wanted ? value === wanted : !(value ?? 'none').startsWith('no');
}

function matches(view: View, query: string): boolean {
  let text = query.toLowerCase();
  const verdict = (part: string): boolean => {
    const terms = part.trim().replace(/^only\s+/, '');
    if (/^not\s/.test(terms)) return !verdict(terms.slice(3));
    if (/\sor\s/.test(terms)) return terms.split(/\sor\s/).some(verdict);
    if (/\sand\s/.test(terms)) return terms.split(/\sand\s/).every(verdict);
    return /^(all|screen|)$/.test(terms) || hasFeature(view, terms);
  };
  // From the inside out, each bracket becomes a media type that is true or false.
  for (let before; before !== text;) {
    before = text;
    text = text.replace(/\(([^()]*)\)/g, (_, inner: string) =>
      verdict(inner) ? ' all ' : ' print ',
    );
  }
  return text.split(',').some(verdict);
}

/** `matchMedia`, by the window's `innerWidth` and `innerHeight`. Its lists follow `resize` events. */
export function fillMatchMedia(view: View): void {
  class MediaQueryList extends view.EventTarget {
    readonly media: string;
    #last: boolean;

    constructor(media: string) {
      super();
      this.media = media;
      this.#last = this.matches;
    }

    get matches(): boolean {
      return matches(view, this.media);
    }

    override addEventListener(...args: Parameters<EventTarget['addEventListener']>): void {
      this.#last = this.matches;
      view.addEventListener('resize', this.#check);
      super.addEventListener(...args);
    }

    addListener(listener: EventListener): void {
      this.addEventListener('change', listener);
    }

    removeListener(listener: EventListener): void {
      this.removeEventListener('change', listener);
    }

    readonly #check = (): void => {
      if (this.#last === this.matches) return;
      this.#last = this.matches;
      const details = { matches: this.#last, media: this.media };
      this.dispatchEvent(Object.assign(new view.Event('change'), details));
    };
  }
  fillGlobals(view, { matchMedia: (query: string) => new MediaQueryList(query) });
}
