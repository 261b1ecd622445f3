// The test says when the streamed page's offer is ready.
export function POST() {
  globalThis.release();
  return new Response();
}
