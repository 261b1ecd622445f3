/** What to tell whoever runs Tansy in a DOM that lacks `feature`. Guard the call with `DEV`. */
export function lacking(feature: string): string {
  return `This DOM lacks ${feature}. In jsdom or happy-dom, put import 'tansy-ui/testing/dom' in a set-up file that runs once the DOM is there.`;
}

/** Throws that advice unless `owner` has the member `name`. Guard the call with `DEV`. */
export function needs(owner: object, name: string): void {
  if (!Reflect.get(owner, name)) throw new TypeError(lacking(name));
}
