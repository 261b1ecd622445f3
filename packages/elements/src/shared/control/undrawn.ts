/** For a container that draws only some of its content, what has it draw all, unseen, or stop that. */
export const undrawn: WeakMap<Element, (isDrawn: boolean) => void> = /* @__PURE__ */ new WeakMap();
