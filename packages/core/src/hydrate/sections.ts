import { firstRender, type Region } from '@tansy/html/internal';
import type { Instance, Place } from '../element/instance.js';
import { beginWork, pending } from '../orders/pending.js';
import { Hydration } from './hydration.js';
import { sectionLabel } from './page-state.js';

/** Resolves once no lazy page is loading. */
async function codeLoaded(): Promise<void> {
  for (let work; (work = [...pending].find(({ isCode }) => isCode));) {
    const { onEnd } = work;
    const waited = work;
    await new Promise<void>((resolve) => (waited.onEnd = () => (onEnd?.(), resolve())));
  }
}

/** Leaves a server's markup as it is, for each Element that shows a lazy page, until the page's code has come. */
export class Sections {
  readonly #waiting = new Map<Place, { instance: Instance; drop: () => void }>();
  readonly #promises = new Set<Promise<void>>();

  /** For the app's runtime. */
  readonly waits = (place: Place, instance: Instance): boolean => {
    const known = this.#waiting.get(place);
    if (known?.instance === instance) return true;
    known?.drop();
    if (!(firstRender instanceof Hydration) || firstRender.page.sections.length < 2) return false;
    const range = firstRender.adoption?.passOver(
      place as unknown as Region,
      sectionLabel(instance),
    );
    if (!range) return false;
    // A blank Element's range names no section.
    const isBlank = range[0].nodeValue!.endsWith(':');
    if (isBlank) for (const comment of range) comment.remove();
    else this.#wait(place, instance, firstRender, ...range);
    return !isBlank;
  };

  #wait(
    place: Place,
    instance: Instance,
    { app, page }: Hydration,
    opening: ChildNode,
    closing: ChildNode,
  ): void {
    const endWork = beginWork(`the hydration of ${instance.name}`);
    const leave = (): void => {
      this.#waiting.delete(place);
      this.#promises.delete(done);
      instance.cleanups.delete(drop);
      endWork();
    };
    const drop = (): void => {
      leave();
      while (opening.nextSibling && opening.nextSibling !== closing) opening.nextSibling.remove();
      opening.remove();
      closing.remove();
    };
    const resume = (): void => {
      if (this.#waiting.get(place)?.drop !== drop) return;
      leave();
      const section = page.sections[Number(opening.nodeValue!.split(':')[1])]!;
      const hydration = new Hydration(app, page, section, opening.parentNode!);
      const { outer } = place as unknown as Region;
      hydration.adopt(outer, instance, opening.nextSibling, closing, () => place.run());
      opening.remove();
      closing.remove();
      hydration.finish();
    };
    const done = codeLoaded()
      .then(resume)
      .catch((error: unknown) => instance.fail(error));
    this.#waiting.set(place, { instance, drop });
    this.#promises.add(done);
    instance.cleanups.add(drop);
  }

  /** Resolves when none is waiting. */
  async settled(): Promise<void> {
    for (const promise of this.#promises) await promise;
  }
}
