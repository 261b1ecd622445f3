// What only Chromium's own tools can measure.

/** Gives a function that runs an action, and says how many ms of the page's thread it took. */
export async function processorClock(page) {
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('Performance.enable', { timeDomain: 'threadTicks' });
  async function totals() {
    const { metrics } = await devtools.send('Performance.getMetrics');
    const of = (name) => metrics.find((metric) => metric.name === name).value * 1000;
    const layout = of('LayoutDuration') + of('RecalcStyleDuration');
    // `ScriptDuration` leaves out promises' callbacks, and so every commit. This takes in painting too.
    return { script: of('TaskDuration') - of('DevToolsCommandDuration') - layout, layout };
  }
  return async (action) => {
    const before = await totals();
    await action();
    const after = await totals();
    return { script: after.script - before.script, layout: after.layout - before.layout };
  };
}

/** Gives a function that collects garbage and says how many kB are left, of script and of DOM. */
export async function heapGauge(page) {
  const devtools = await page.context().newCDPSession(page);
  return async () => {
    await devtools.send('HeapProfiler.collectGarbage');
    const heap = await devtools.send('Runtime.getHeapUsage');
    return (heap.usedSize + heap.embedderHeapUsedSize + heap.backingStorageSize) / 1000;
  };
}
